class MappedInCode {}
