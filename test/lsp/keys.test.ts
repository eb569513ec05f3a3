import { expect, test } from "vitest";
import { tempRepository } from "../support/project.js";
import { basePath, cart, edited, editorOn } from "./shop.js";

const onKey = cart('Translator.get("cart.¦empty");');

test("hover shows the text in each locale, and which lack it", async () => {
  const editor = await editorOn();
  expect(await editor.ask("hover", onKey)).toEqual({
    contents: {
      kind: "markdown",
      value: "```text\nmessages  Your basket is empty\nde        Ihr Korb ist leer – schade\n\nMissing in: fr\n```",
    },
    range: { start: { line: 4, character: 19 }, end: { line: 4, character: 31 } },
  });
  editor.folder.write({ "src/main/resources/messages_it.properties": "" });
  expect((await editor.ask("hover", onKey)).contents.value).toContain("Missing in: fr, it");
});

test("hover knows constants and branches, and no other literal", async () => {
  const editor = await editorOn();
  const hover = async (code) =>
    (await editor.ask("hover", cart(code, 'static final String KEY = "pay.now";')))?.contents.value;
  expect(await hover("Translator.get(K¦EY);")).toContain("Pay");
  expect(await hover('Translator.get(b ? KEY : "cart.¦title");')).toContain("Panier");
  expect(await hover('Translator.get("no¦thing");')).toContain("Missing in: messages, de, fr");
  expect(await hover('Translator.get("cart.title", "cart.¦empty");')).toBeUndefined();
  expect(await hover('label.setName("cart.¦empty");')).toBeUndefined();
});

test("bundle text cannot become markup", async () => {
  const editor = await editorOn();
  await editor.type(basePath, "cart.empty=a\\n```\\n![x](y) <b>\n");
  expect((await editor.ask("hover", onKey)).contents.value).toMatch(/^````text\n[^]*!\[x\]\(y\) <b>\n[^]*\n````$/);
});

test("hover is plain for an editor that has no Markdown", async () => {
  const editor = await editorOn(undefined, { textDocument: { hover: { contentFormat: ["plaintext"] } } });
  expect((await editor.ask("hover", onKey)).contents).toEqual({
    kind: "plaintext",
    value: expect.stringMatching(/^messages/),
  });
});

test("hover knows the fields of an NLS class", async () => {
  const editor = await editorOn(
    tempRepository({
      "src/com/acme/Texts.java": `package com.acme;
        public class Texts extends org.eclipse.osgi.util.NLS {
          public static String Cart_empty;
          static { initializeMessages("com.acme.texts", Texts.class); }
        }`,
      "src/com/acme/texts.properties": "Cart_empty=Nothing here\n",
    }),
  );
  const { contents } = await editor.ask("hover", cart("label.setText(Texts.Cart_¦empty);"), "src/com/acme/Cart.java");
  expect(contents.value).toContain("Nothing here");
});

test("definition opens the key's line in the base bundle", async () => {
  const editor = await editorOn();
  expect(await editor.ask("definition", onKey)).toMatchObject({
    uri: editor.uri(basePath),
    range: { start: { line: 2, character: 0 } },
  });
  expect(await editor.ask("definition", cart('Translator.get("no¦thing");'))).toBeNull();
});

test("completion gives each key with its text, the class's own prefixes first", async () => {
  const editor = await editorOn();
  const before = cart('Translator.get("ca¦rt.old");', 'String pay = Translator.get("pay.later");');
  const items = (await editor.ask("completion", before)).toSorted((a, b) => a.sortText.localeCompare(b.sortText));
  expect(items.map(({ label, detail }) => [label, detail])).toEqual([
    ["pay.now", "Pay"],
    ["about.title", "About"],
    ["cart.empty", "Your basket is empty"],
    ["cart.title", "Basket"],
  ]);
  expect(edited(before, [items[2].textEdit])).toContain('Translator.get("cart.empty");');
});

test("completion writes a key as Java", async () => {
  const editor = await editorOn();
  await editor.type(basePath, 'Open\\ "{0}"=x\n');
  const before = cart('Translator.get("Op¦, "file");');
  const [{ textEdit }] = await editor.ask("completion", before);
  expect(edited(before, [textEdit])).toContain('get("Open \\"{0}\\", "file");');
});

test("completion works while the call is unfinished", async () => {
  const editor = await editorOn();
  const texts = [
    cart('Translator.get("cart.¦'),
    cart('Translator.get("¦'),
    cart('Translator.get("cart.¦"'),
    cart('label.setText(Translator.get("cart.¦));'),
    cart('label.setText(Translator.get("cart.¦\n    int next = 1;'),
    cart('String s = b ? Translator.get("cart.¦'),
    cart('if (label.getText().equals(Translator.get("cart.¦'),
    cart('Runnable r = () -> { java.util.List<?> l; label.setText(Translator.get("cart.¦\n };'),
    cart('label.setText(String.join(",",\n Translator.get("cart.¦\n "b"));'),
    cart('String[] all = { Translator.get("cart.¦\n };'),
    cart('words.get("cart.¦', "Translator words;"),
    cart("", 'String title = Translator.get("cart.¦'),
    cart("// a \" and a (\n char c = '('; Translator.get(\"cart.¦").replaceAll("\n", "\r\n"),
    'package com.acme; class Cart { void open() { Translator.get("cart.¦',
  ];
  for (const text of texts) expect(await editor.ask("completion", text), text).toHaveLength(4);
});

test("completion offers nothing elsewhere", async () => {
  const editor = await editorOn();
  const places = [
    "Translator.¦",
    "Translator.get(¦);",
    'Translator.get("cart.title"¦);',
    'Translator.get("cart.title", "cart.¦',
    'label.setText("cart.¦',
    '// Translator.get("cart.¦',
    'String key = "cart.¦";',
  ];
  for (const code of places) expect(await editor.ask("completion", cart(code)), code).toEqual([]);
});
