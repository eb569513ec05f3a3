import { test } from "vitest";
import { expectAnswers } from "./marked.js";

const expectValues = (sources) => expectAnswers(sources, (model, node) => model.constantValue(node));

test("operators compute as Java's do", () => {
  expectValues(`class Main { Object[] all = {
    «1 + 2 + "a" + 1 + 2⇒3a12», «'a' + 1⇒98», «"" + 'a' + (char) 98⇒ab», «7 / -2⇒-3», «-7 % 2⇒-1», «1 / 0⇒null»,
    «Integer.MAX_VALUE + 1⇒-2147483648», «-2147483648⇒-2147483648», «Long.MAX_VALUE⇒9223372036854775807»,
    «1 << 33⇒2», «1L << 33⇒8589934592», «-1 >>> 28⇒15», «~5 & 0xFF⇒250», «(byte) 200⇒-56», «(int) 1e20⇒2147483647»,
    «"" + 1.0 + 0.1f + 1e7 + 1e-4⇒1.00.11.0E71.0E-4», «"" + 1 / 0.0⇒Infinity», «1 < 2 && !false⇒true»,
    «true ? "a" : "b"⇒a», «"" + (true ? 'a' : 0)⇒a», «"" + (true ? 1 : 2.0)⇒1.0», «"a" + null⇒null», «"a".trim()⇒null»,
  }; }`);
});

test("final fields are folded across files, in their own types", () => {
  expectValues({
    "a/Keys.java": `package a; public interface Keys { String PREFIX = "shop."; String MODE = PREFIX + "mode"; }`,
    "Main.java": `import static a.Keys.MODE;
      class Main {
        static final double ONE = 1; static final char A = 65; static String changing = "x";
        Object[] all = { «MODE⇒shop.mode», «a.Keys.PREFIX + ONE + A⇒shop.1.0A», «changing⇒null»,
          «java.awt.BorderLayout.NORTH⇒North», «java.io.File.separator⇒null» };
      }`,
  });
});

test("a local counts if it is assigned once", () => {
  expectValues(`class Main { void f(String parameter) {
    String once = "a", twice = "a", later, grown = "a";
    later = once + "b"; parameter = "c";
    use(«once⇒a», «twice⇒null», «later⇒ab», «grown⇒null», «parameter⇒null»);
    twice = "b"; grown += "b";
  } }`);
});
