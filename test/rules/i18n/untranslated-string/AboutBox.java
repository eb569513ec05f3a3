import javax.swing.JTextArea;

class AboutBox {
  void credit(JTextArea area) {
    area.append("Thanks to these people:\n"); // want: JTextArea.append
    area.append("+ Ann Archer\n" + "+ Bo Baker\n" + "+ Cy J. Carter\n" + "+ Di van Dyke\n");
    area.append("Ed Evans (maintainer)<br>" + "Flo Fox<br>" + "Gus Grey, " + "Hal Hill");
  }
}
