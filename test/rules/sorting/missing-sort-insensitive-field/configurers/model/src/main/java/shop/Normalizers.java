package shop;

interface Normalizers {
  String SORT = "sort";
}
