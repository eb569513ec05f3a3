package game;

public class System {
  public static String getProperty(String name) {
    return name;
  }
}
