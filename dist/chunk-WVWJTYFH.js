"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  TreeCache: () => TreeCache,
  openProject: () => openProject,
  orUnknown: () => orUnknown,
  readSource: () => readSource
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TUUS33SP = require("./chunk-TUUS33SP.js");
var import_chunk_JXIPXNIO = require("./chunk-JXIPXNIO.js");
var import_chunk_KU4R2DMT = require("./chunk-KU4R2DMT.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_THKJZMCO = require("./chunk-THKJZMCO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var TreeCache = class {
  constructor(capacity = 12e6) {
    this.capacity = capacity;
  }
  capacity;
  entries = /* @__PURE__ */ new Map();
  size = 0;
  parse(parser, file) {
    const parsed = this.take(parser, file)?.parsed ?? parser.parse(file);
    this.put({ parser, unit: parsed.unit, parsed });
    return parsed;
  }
  outline(parser, file) {
    const entry = this.take(parser, file) ?? { parser, unit: parser.outline(file), parsed: null };
    this.put(entry);
    return entry.unit;
  }
  take(parser, file) {
    const entry = this.entries.get(file.path);
    if (!entry) return null;
    this.remove(entry);
    return entry.parser === parser && entry.unit.file.text === file.text ? entry : null;
  }
  put(entry) {
    this.entries.set(entry.unit.file.path, entry);
    this.size += entry.unit.file.text.length;
    for (const oldest of this.entries.values()) {
      if (this.size <= this.capacity) break;
      this.remove(oldest);
    }
  }
  remove({ unit: { file } }) {
    this.entries.delete(file.path);
    this.size -= file.text.length;
  }
};
var unknownType = {
  kind: "class",
  arguments: [],
  class: {
    name: "?",
    simpleName: "?",
    packageName: "",
    origin: "unresolved",
    access: "public",
    declaration: null,
    isEnum: false,
    isInterface: false,
    isOpen: true,
    typeParameters: [],
    genericSupertypes: [],
    supertypes: [],
    methods: [],
    fields: [],
    methodsNamed: () => [],
    fieldNamed: () => null,
    memberClass: () => null
  }
};
function primitive(name) {
  return { kind: "primitive", name };
}
function use(symbol, typeArguments = []) {
  return symbol === unknownType.class ? unknownType : { kind: "class", class: symbol, arguments: typeArguments };
}
function ownType(symbol) {
  return use(symbol, symbol.typeParameters);
}
function arrayOf(element, dimensions = 1) {
  let type = element;
  for (let count = 0; count < dimensions; count++) type = { kind: "array", element: type };
  return type;
}
function wildcard(bound, lower) {
  return { kind: "variable", name: "?", bound, bounds: [bound], lower };
}
function typeVariable(name, resolveBounds) {
  let bounds;
  return {
    kind: "variable",
    name,
    get bounds() {
      return bounds ??= resolveBounds();
    },
    get bound() {
      return this.bounds[0] ?? unknownType;
    }
  };
}
function isWildcard(type) {
  return type.kind === "variable" && type.name === "?";
}
function valueType(type) {
  let value = type;
  while (value && isWildcard(value)) value = value.bound;
  return value && value !== unknownType ? value : null;
}
var longestBoundChain = 64;
function upperBound(type) {
  let bound = type;
  for (let steps = 0; bound.kind === "variable"; steps++) bound = steps < longestBoundChain ? bound.bound : unknownType;
  return bound;
}
function classBounds(type) {
  let bounded = type;
  if (upperBound(type).kind !== "class" || upperBound(type) === unknownType) return [];
  while (bounded.kind === "variable" && bounded.bounds.length === 1) bounded = bounded.bound;
  const bounds = bounded.kind === "variable" ? bounded.bounds : [bounded];
  return bounds.map(upperBound).filter((bound) => bound.kind === "class");
}
function erasure(type) {
  const bound = upperBound(type);
  if (bound.kind === "array") return arrayOf(erasure(bound.element));
  return bound.kind === "class" && bound.arguments.length > 0 ? use(bound.class) : bound;
}
function erasedName(type) {
  const bound = upperBound(type);
  if (bound.kind === "array") return `${erasedName(bound.element)}[]`;
  return bound.kind === "class" ? bound.class.name : bound.name;
}
function substitute(type, replace) {
  switch (type.kind) {
    case "primitive":
      return type;
    case "array":
      return arrayOf(substitute(type.element, replace));
    case "class":
      if (type.arguments.length === 0) return type;
      return use(
        type.class,
        type.arguments.map((argument) => substitute(argument, replace))
      );
    case "variable":
      if (type.name !== "?") return replace(type) ?? type;
      return wildcard(substitute(type.bound, replace), type.lower && substitute(type.lower, replace));
  }
}
function mentions(type, variables) {
  switch (type.kind) {
    case "primitive":
      return false;
    case "array":
      return mentions(type.element, variables);
    case "class":
      return type.arguments.some((argument) => mentions(argument, variables));
    case "variable":
      return type.name === "?" ? mentions(type.lower ?? type.bound, variables) : variables.includes(type);
  }
}
function sameClass(a, b) {
  if (a === b) return true;
  if (a.simpleName !== b.simpleName || a.simpleName === "") return false;
  return a.origin === "unresolved" || b.origin === "unresolved" || a.name === b.name;
}
function sameErasure(a, b) {
  const [left, right] = [upperBound(a), upperBound(b)];
  if (left.kind === "class") return right.kind === "class" && sameClass(left.class, right.class);
  if (left.kind === "array") return right.kind === "array" && sameErasure(left.element, right.element);
  return right.kind === "primitive" && left.name === right.name;
}
function isNamed(symbol, name) {
  if (symbol.simpleName === "" && !name.includes("$")) return false;
  return name.endsWith(symbol.simpleName) && (symbol.possibleNames?.includes(name) ?? symbol.name === name);
}
function isUseOf(type, name) {
  return type?.kind === "class" && isNamed(type.class, name);
}
function memo(compute3) {
  const tableOf = perWorld(() => /* @__PURE__ */ new Map());
  return (world, key) => {
    const table = tableOf(world);
    let value = table.get(key);
    if (value === void 0) table.set(key, value = compute3(world, key));
    return value;
  };
}
function perWorld(create) {
  const values = /* @__PURE__ */ new WeakMap();
  return (world) => {
    let value = values.get(world);
    if (value === void 0) values.set(world, value = create(world));
    return value;
  };
}
var deepest = 120;
var running = /* @__PURE__ */ Symbol("running");
var Postponed = class extends Error {
  queries = [];
};
function query(compute3, onCycle) {
  const tableOf = perWorld(() => /* @__PURE__ */ new Map());
  function evaluate(world, key) {
    const table = tableOf(world).set(key, running);
    world.depth++;
    try {
      if (world.depth > deepest) throw new Postponed();
      const value = compute3(world, key);
      table.set(key, value);
      return value;
    } catch (error) {
      if (error instanceof Postponed) error.queries.push(() => evaluate(world, key));
      else table.delete(key);
      throw error;
    } finally {
      world.depth--;
    }
  }
  return function ask(world, key) {
    const known = tableOf(world).get(key);
    if (known !== void 0) return known === running ? onCycle : known;
    if (world.depth > 0) return evaluate(world, key);
    runToEnd(() => evaluate(world, key));
    return ask(world, key);
  };
}
function runToEnd(first) {
  const pending = [first];
  for (let next = pending.pop(); next; next = pending.pop()) {
    try {
      next();
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      pending.push(...error.queries.reverse());
    }
  }
}
function append(lists, key, value) {
  const list2 = lists.get(key);
  if (list2) list2.push(value);
  else lists.set(key, [value]);
}
var MethodSymbol = class {
  constructor(owner, facts) {
    this.owner = owner;
    this.name = facts.name;
    this.arity = facts.arity;
    this.access = facts.access;
    this.isStatic = facts.isStatic ?? false;
    this.isAbstract = facts.isAbstract ?? false;
    this.isVarargs = facts.isVarargs ?? false;
    this.declaration = facts.declaration ?? null;
    this.#resolve = facts.types;
  }
  owner;
  name;
  arity;
  access;
  isStatic;
  isAbstract;
  isVarargs;
  declaration;
  #resolve;
  #types;
  get typeParameters() {
    return (this.#types ??= this.#resolve()).typeParameters;
  }
  get parameterTypes() {
    return (this.#types ??= this.#resolve()).parameterTypes;
  }
  get returnType() {
    return (this.#types ??= this.#resolve()).returnType;
  }
  get signature() {
    return `${this.owner.name}#${this.name}(${this.parameterTypes.map(erasedName).join(",")})`;
  }
};
function externalField(owner, name, type, facts) {
  return {
    role: "field",
    name,
    owner,
    declaration: null,
    ...facts,
    get type() {
      return type();
    }
  };
}
function toConstant(value) {
  return value.type === "char" ? String.fromCharCode(value.value) : value.value;
}
function parseValue(type, text) {
  if (type === "String") return { type, value: String(JSON.parse(text)) };
  if (type === "boolean") return { type, value: text === "true" };
  if (type === "long") return { type, value: BigInt(text) };
  return converted({ type: "double", value: Number(text) }, type) ?? void 0;
}
function saturated(value, bits) {
  const limit = 1n << bits - 1n;
  if (Number.isNaN(value)) return 0n;
  return value >= Number(limit) ? limit - 1n : value <= -Number(limit) ? -limit : BigInt(Math.trunc(value));
}
function converted(from, type) {
  if (from.type === type) return from;
  if (from.type === "String" || from.type === "boolean") return null;
  const { value } = from;
  if (type === "double") return { type, value: Number(value) };
  if (type === "float") return { type, value: Math.fround(Number(value)) };
  const whole2 = typeof value === "bigint" ? value : saturated(value, type === "long" ? 64n : 32n);
  if (type === "long") return { type, value: whole2 };
  if (type === "char") return { type, value: Number(BigInt.asUintN(16, whole2)) };
  if (type !== "int" && type !== "short" && type !== "byte") return null;
  return { type, value: Number(BigInt.asIntN({ int: 32, short: 16, byte: 8 }[type], whole2)) };
}
function printed(value) {
  return value.type === "float" || value.type === "double" ? printedDecimal(value.value, value.type) : String(toConstant(value));
}
function printedDecimal(value, type) {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const round = type === "float" ? Math.fround : Number;
  let digits = 2;
  while (digits < 17 && round(Number(value.toPrecision(digits))) !== value) digits++;
  const shortest = Number(value.toPrecision(digits));
  const isPlain = Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7;
  const [mantissa = "", exponent] = (isPlain ? String(shortest) : shortest.toExponential()).split("e");
  return `${mantissa}${mantissa.includes(".") ? "" : ".0"}${exponent ? `E${String(Number(exponent))}` : ""}`;
}
var boxes = {
  int: "Integer",
  boolean: "Boolean",
  long: "Long",
  double: "Double",
  float: "Float",
  char: "Character",
  byte: "Byte",
  short: "Short"
};
var primitiveNames = ["int", "void", "boolean", "long", "double", "float", "char", "byte", "short"];
var numeric = ["byte", "short", "int", "long", "float", "double"];
function boxed(world, type) {
  if (type.kind !== "primitive" || type.name === "void" || type.name === "null") return type;
  return langType(world, boxes[type.name]);
}
function unboxed(type) {
  const bound = type && upperBound(type);
  if (bound?.kind === "primitive") return bound.name === "null" ? null : bound;
  if (bound?.kind !== "class" || bound.class.packageName !== "java.lang") return null;
  const name = primitiveNames.find((each) => each !== "void" && boxes[each] === bound.class.simpleName);
  return name ? primitive(name) : null;
}
function widens(from, to) {
  if (from === to) return true;
  const rank = numeric.indexOf(from === "char" ? "short" : from);
  return rank >= 0 && rank < numeric.indexOf(to);
}
function promoted(a, b = a) {
  const isNumber = (name) => name === "char" || numeric.some((each) => each === name);
  if (!isNumber(a) || !isNumber(b)) return null;
  return ["double", "float", "long"].find((name) => name === a || name === b) ?? "int";
}
var newline = 10;
var tab = 9;
var bytes;
function row(key) {
  bytes ??= (0, import_chunk_TUUS33SP.readAsset)("jdk.txt");
  let low = 0;
  let high = bytes.length;
  while (low < high) {
    const start = bytes.lastIndexOf(newline, Math.max((low + high >> 1) - 1, 0)) + 1;
    const keyEnd = bytes.indexOf(tab, start);
    const end = bytes.indexOf(newline, keyEnd);
    const found = bytes.toString("latin1", start, keyEnd);
    if (found === key)
      return bytes.toString("latin1", keyEnd + 1, end).trimEnd().split("	");
    if (found < key) low = end + 1;
    else high = start;
  }
  return null;
}
var packageRoots = /^(?:javax?|jdk|com\.sun|sun|org\.(?:w3c|xml|ietf)|netscape)\./;
function classRow(binaryName2) {
  return packageRoots.test(binaryName2) ? row(binaryName2) : null;
}
function jdkModule(name) {
  const columns = row(`/${name}`);
  if (!columns) return null;
  const [exports2 = [], requiresTransitive = []] = columns.map(words);
  return { exports: exports2, requiresTransitive };
}
function words(column2) {
  return column2 ? column2.split(" ") : [];
}
function readType(text, scope) {
  const tokens = text.match(/[\w.$]+|[^,]/g) ?? [];
  let position = 0;
  function next() {
    const token = tokens[position++] ?? "";
    switch (token) {
      case "[":
        return arrayOf(next());
      case "*":
        return wildcard(objectType(scope.world));
      case "+":
        return wildcard(next());
      case "-":
        return wildcard(objectType(scope.world), next());
      case "'": {
        const name2 = tokens[position++];
        return scope.variables.find((variable) => variable.name === name2) ?? unknownType;
      }
    }
    const keyword = primitiveNames.find((name2) => name2 === token);
    if (keyword) return primitive(keyword);
    const typeArguments = [];
    if (tokens[position] === "<") {
      position++;
      while (position < tokens.length && tokens[position] !== ">") typeArguments.push(next());
      position++;
    }
    const name = token.startsWith(".") ? scope.packageName + token : token.includes(".") ? token : `java.lang.${token}`;
    return use(binaryClass(scope.world, name), typeArguments);
  }
  return next();
}
function readTypeParameters(column2, outer) {
  const declared = words(column2).map((text) => {
    const [name = "", ...bounds] = text.split("&");
    return typeVariable(name, () => {
      const scope = { ...outer, variables: [...declared, ...outer.variables] };
      return bounds.length > 0 ? bounds.map((bound) => readType(bound, scope)) : [objectType(outer.world)];
    });
  });
  return declared;
}
var jdkClass = memo((world, binaryName2) => {
  const columns = classRow(binaryName2);
  return columns && new JdkClass(world, binaryName2, columns);
});
function accessOf(flags) {
  return flags.includes("p") ? "protected" : flags.includes("h") ? "package" : "public";
}
var JdkClass = class {
  origin = "jdk";
  declaration = null;
  name;
  simpleName;
  packageName;
  access;
  isEnum;
  isInterface;
  isOpen;
  typeParameters;
  #binaryName;
  #scope;
  #supertypeTexts;
  #memberClasses;
  /** By name, which for a field starts with `=`. */
  #members = /* @__PURE__ */ new Map();
  #methods = /* @__PURE__ */ new Map();
  #fields = /* @__PURE__ */ new Map();
  #supertypes;
  constructor(world, binaryName2, columns) {
    const [flags = "", typeParameters, supertypes, memberClasses, ...members] = columns;
    this.#binaryName = binaryName2;
    this.name = binaryName2.replaceAll("$", ".");
    this.simpleName = this.name.slice(this.name.lastIndexOf(".") + 1);
    this.packageName = binaryName2.slice(0, binaryName2.lastIndexOf("."));
    this.access = accessOf(flags);
    this.isEnum = flags.includes("e");
    this.isInterface = flags.includes("i");
    this.isOpen = flags.includes("o");
    const outer = { world, packageName: this.packageName, variables: [] };
    this.typeParameters = readTypeParameters(typeParameters, outer);
    this.#scope = { ...outer, variables: this.typeParameters };
    this.#supertypeTexts = words(supertypes);
    this.#memberClasses = words(memberClasses);
    for (const member of members) {
      const colon = member.indexOf(":");
      this.#members.set(member.slice(0, colon), member.slice(colon + 1));
    }
  }
  get genericSupertypes() {
    return this.#supertypes ??= this.#supertypeTexts.map((text) => readType(text, this.#scope)).filter((type) => type.kind === "class");
  }
  get supertypes() {
    return this.genericSupertypes.map((type) => type.class);
  }
  get methods() {
    return [...this.#members.keys()].flatMap((key) => key.startsWith("=") ? [] : this.methodsNamed(key));
  }
  get fields() {
    return [...this.#members.keys()].flatMap((key) => key.startsWith("=") && this.fieldNamed(key.slice(1)) || []);
  }
  methodsNamed(name) {
    const overloads = this.#members.get(name);
    if (overloads === void 0) return [];
    const methods = this.#methods.get(name) ?? overloads.split(";").map((text) => this.#readMethod(name, text));
    this.#methods.set(name, methods);
    return methods;
  }
  fieldNamed(name) {
    const text = this.#members.get(`=${name}`);
    if (text === void 0) return null;
    const field = this.#fields.get(name) ?? this.#readField(name, text);
    this.#fields.set(name, field);
    return field;
  }
  memberClass(name) {
    return this.#memberClasses.includes(name) ? jdkClass(this.#scope.world, `${this.#binaryName}$${name}`) : null;
  }
  #readMethod(name, text) {
    const [flags = "", returned, parameterList, typeParameterList] = text.split("|");
    const parameters = words(parameterList);
    return new MethodSymbol(this, {
      name,
      arity: parameters.length,
      access: accessOf(flags),
      isStatic: flags.includes("s"),
      isAbstract: flags.includes("a"),
      isVarargs: flags.includes("v"),
      types: () => {
        const typeParameters = readTypeParameters(typeParameterList, this.#scope);
        const scope = { ...this.#scope, variables: [...typeParameters, ...this.typeParameters] };
        return {
          typeParameters,
          parameterTypes: parameters.map((parameter) => readType(parameter, scope)),
          returnType: returned ? readType(returned, scope) : null
        };
      }
    });
  }
  #readField(name, text) {
    const [flags = "", type = "", value] = text.split("|");
    return externalField(this, name, () => readType(type, this.#scope), {
      access: accessOf(flags),
      isStatic: flags.includes("s"),
      isFinal: flags.includes("f"),
      value: value === void 0 ? void 0 : parseValue(type, value)
    });
  }
};
function family(supertype, names) {
  const entry = supertype === null ? {} : { supertypes: [supertype] };
  return Object.fromEntries(words2(names).map((name) => [name, entry]));
}
function returning(type, names) {
  return Object.fromEntries(words2(names).map((name) => [name, type]));
}
function words2(text) {
  return text.trim().split(/\s+/);
}
var view = "android.view.View";
var textView = "android.widget.TextView";
var context = "android.content.Context";
var alertBuilder = {
  returns: {
    ...returning(
      "this",
      `setAdapter setCancelable setCustomTitle setIcon setItems setMessage setMultiChoiceItems setNegativeButton
       setNeutralButton setOnCancelListener setOnDismissListener setPositiveButton setSingleChoiceItems setTitle setView`
    ),
    ...returning("AlertDialog", "create show")
  }
};
var notificationBuilder = {
  returns: returning(
    "this",
    `addAction setAutoCancel setCategory setChannelId setColor setContentInfo setContentIntent setContentText
     setContentTitle setDefaults setDeleteIntent setGroup setGroupSummary setLargeIcon setOngoing setOnlyAlertOnce
     setPriority setProgress setShowWhen setSilent setSmallIcon setSound setStyle setSubText setTicker setVibrate
     setVisibility setWhen`
  )
};
var notificationStyle = {
  returns: returning("this", "addLine bigText setBigContentTitle setSummaryText")
};
var preferences = {
  ...family(null, "Preference"),
  ...family("Preference", "DialogPreference PreferenceGroup SeekBarPreference TwoStatePreference"),
  ...family("DialogPreference", "EditTextPreference ListPreference MultiSelectListPreference"),
  ...family("PreferenceGroup", "PreferenceCategory PreferenceScreen"),
  ...family("TwoStatePreference", "CheckBoxPreference SwitchPreference SwitchPreferenceCompat")
};
var android = {
  "android.app": {
    Activity: { supertypes: [context], returns: { getActionBar: "ActionBar", findViewById: view } },
    ...family("Activity", "ListActivity"),
    ...family(context, "Application Service"),
    ...family(null, "ActionBar Dialog NotificationChannel NotificationChannelGroup"),
    ...family("Dialog", "AlertDialog"),
    ...family("AlertDialog", "ProgressDialog"),
    "AlertDialog.Builder": alertBuilder,
    "Notification.Builder": notificationBuilder,
    "Notification.BigTextStyle": notificationStyle,
    "Notification.InboxStyle": notificationStyle
  },
  "android.content": family(null, "Intent"),
  "android.graphics": family(null, "Canvas"),
  "android.preference": preferences,
  "android.text": family(null, "Html SpannableString SpannableStringBuilder TextUtils"),
  "android.view": {
    View: { returns: { findViewById: "View", getContext: context } },
    ...family("View", "ViewGroup"),
    Menu: { returns: { ...returning("MenuItem", "add findItem getItem"), addSubMenu: "SubMenu" } },
    ...family("Menu", "ContextMenu SubMenu"),
    MenuItem: { returns: returning("this", "setChecked setEnabled setIcon setTitle setVisible") },
    ActionMode: {}
  },
  "android.widget": {
    ...family(view, "TextView ImageView ProgressBar SearchView Spinner Toolbar"),
    ...family("android.view.ViewGroup", "FrameLayout LinearLayout RelativeLayout"),
    ...family("ImageView", "ImageButton"),
    ...family("TextView", "Button CheckedTextView EditText"),
    ...family("Button", "CompoundButton"),
    ...family("CompoundButton", "CheckBox RadioButton Switch ToggleButton"),
    ...family("EditText", "AutoCompleteTextView MultiAutoCompleteTextView"),
    ...family(null, "ArrayAdapter RemoteViews"),
    PopupMenu: { returns: { getMenu: "android.view.Menu" } },
    Toast: { returns: { makeText: "Toast" } }
  },
  "androidx.appcompat.app": {
    ActionBar: {},
    ...family("android.app.Dialog", "AlertDialog AppCompatDialog"),
    "AlertDialog.Builder": alertBuilder,
    AppCompatActivity: {
      supertypes: ["androidx.fragment.app.FragmentActivity"],
      returns: { getSupportActionBar: "ActionBar" }
    }
  },
  "androidx.appcompat.widget": {
    ...family(textView, "AppCompatButton AppCompatCheckBox AppCompatRadioButton AppCompatTextView SwitchCompat"),
    ...family("android.widget.EditText", "AppCompatEditText"),
    ...family(view, "AppCompatImageButton AppCompatImageView SearchView"),
    PopupMenu: { returns: { getMenu: "android.view.Menu" } },
    Toolbar: { supertypes: [view], returns: { getMenu: "android.view.Menu" } }
  },
  "androidx.core.app": {
    "NotificationCompat.Builder": notificationBuilder,
    "NotificationCompat.BigTextStyle": notificationStyle,
    "NotificationCompat.InboxStyle": notificationStyle,
    "NotificationChannelCompat.Builder": { returns: returning("this", "setDescription setGroup setName setShowBadge") },
    "NotificationChannelGroupCompat.Builder": { returns: returning("this", "setDescription setName") }
  },
  "androidx.preference": {
    ...preferences,
    PreferenceFragmentCompat: {
      supertypes: ["androidx.fragment.app.Fragment"],
      returns: { findPreference: "Preference", getPreferenceScreen: "PreferenceScreen" }
    }
  },
  "com.google.android.material.appbar": family("androidx.appcompat.widget.Toolbar", "MaterialToolbar"),
  "com.google.android.material.button": family("android.widget.Button", "MaterialButton"),
  "com.google.android.material.chip": family("android.widget.CheckBox", "Chip"),
  "com.google.android.material.dialog": family(
    "androidx.appcompat.app.AlertDialog.Builder",
    "MaterialAlertDialogBuilder"
  ),
  "com.google.android.material.snackbar": {
    Snackbar: {
      returns: { make: "Snackbar", ...returning("this", "setAction setActionTextColor setAnchorView setText") }
    }
  },
  "com.google.android.material.tabs": {
    TabLayout: { supertypes: [view], returns: returning("TabLayout.Tab", "newTab getTabAt") },
    "TabLayout.Tab": { returns: returning("this", "setIcon setText") }
  },
  "com.google.android.material.textfield": {
    ...family("android.widget.EditText", "TextInputEditText"),
    TextInputLayout: { supertypes: [view], returns: { getEditText: "android.widget.EditText" } }
  }
};
var swt = (name) => `org.eclipse.swt.widgets.${name}`;
var dialog = "org.eclipse.jface.dialogs.Dialog";
var action = "org.eclipse.jface.action.Action";
var page = "org.eclipse.jface.dialogs.DialogPage";
var statusLine = "org.eclipse.jface.action.IStatusLineManager";
var factorySetters = "text tooltip message font layoutData enabled image onSelect align width";
var eclipse = {
  "org.eclipse.swt.widgets": {
    Widget: { returns: { getDisplay: "Display" } },
    Control: { supertypes: ["Widget"], returns: { getShell: "Shell", getParent: "Composite", getMenu: "Menu" } },
    Display: { returns: { getActiveShell: "Shell", ...returning("Display", "getDefault getCurrent") } },
    ...family("Widget", "Item Menu ToolTip"),
    ...family("Control", "Button Label Link List ProgressBar Text Composite"),
    ...family("Composite", "Canvas Combo CoolBar ExpandBar Group Spinner ToolBar"),
    ...family("Canvas", "Decorations"),
    ...family("Decorations", "Shell"),
    TabFolder: { supertypes: ["Composite"], returns: { getItem: "TabItem" } },
    Table: { supertypes: ["Composite"], returns: { getColumn: "TableColumn", getItem: "TableItem" } },
    Tree: { supertypes: ["Composite"], returns: { getColumn: "TreeColumn", getItem: "TreeItem" } },
    ...family("Item", "CoolItem ExpandItem MenuItem TabItem TableColumn TableItem TaskItem ToolItem TrayItem"),
    ...family("Item", "TreeColumn TreeItem"),
    Dialog: {},
    ...family("Dialog", "ColorDialog DirectoryDialog FileDialog FontDialog MessageBox")
  },
  "org.eclipse.swt.custom": {
    ...family(swt("Composite"), "CCombo CLabel CTabFolder SashForm ScrolledComposite StyledText ViewForm"),
    ...family(swt("Item"), "CTabItem")
  },
  "org.eclipse.swt.graphics": family(null, "GC"),
  "org.eclipse.core.runtime": {
    ...family(null, "IProgressMonitor IStatus"),
    SubMonitor: {
      supertypes: ["IProgressMonitor"],
      returns: returning("SubMonitor", "convert newChild split setWorkRemaining")
    },
    ...family("IStatus", "Status"),
    ...family("Status", "MultiStatus"),
    ...family("Exception", "CoreException")
  },
  "org.eclipse.core.runtime.jobs": family(null, "Job JobGroup"),
  "org.eclipse.core.resources": family("org.eclipse.core.runtime.jobs.Job", "WorkspaceJob"),
  "org.eclipse.jface.action": {
    ...family(null, "IAction IStatusLineManager MenuManager"),
    ...family("IAction", "Action"),
    ...family("IStatusLineManager", "StatusLineManager")
  },
  "org.eclipse.jface.window": {
    Window: { returns: returning(swt("Shell"), "getShell getParentShell") },
    ...family("Window", "ApplicationWindow")
  },
  "org.eclipse.jface.dialogs": {
    Dialog: {
      supertypes: ["org.eclipse.jface.window.Window"],
      returns: returning(swt("Button"), "getButton createButton")
    },
    ...family("Dialog", "IconAndMessageDialog InputDialog TrayDialog"),
    ...family("IconAndMessageDialog", "ErrorDialog MessageDialog ProgressMonitorDialog"),
    ...family("MessageDialog", "MessageDialogWithToggle"),
    ...family("TrayDialog", "StatusDialog TitleAreaDialog"),
    ...family(null, "IDialogPage IInputValidator"),
    ...family("org.eclipse.jface.window.Window", "PopupDialog"),
    DialogPage: { supertypes: ["IDialogPage"], returns: { getShell: swt("Shell") } }
  },
  "org.eclipse.jface.fieldassist": family(null, "ControlDecoration"),
  "org.eclipse.jface.preference": {
    ...family(page, "PreferencePage"),
    ...family("PreferencePage", "FieldEditorPreferencePage"),
    FieldEditor: { returns: { getLabelControl: swt("Label"), getDescriptionControl: swt("Control") } },
    ...family("FieldEditor", "BooleanFieldEditor ColorFieldEditor ComboFieldEditor FontFieldEditor ListEditor"),
    ...family("FieldEditor", "PathEditor RadioGroupFieldEditor ScaleFieldEditor"),
    StringFieldEditor: { supertypes: ["FieldEditor"], returns: { getTextControl: swt("Text") } },
    ...family("StringFieldEditor", "IntegerFieldEditor StringButtonFieldEditor"),
    ...family("StringButtonFieldEditor", "DirectoryFieldEditor FileFieldEditor")
  },
  "org.eclipse.jface.viewers": {
    ...family(null, "ICellEditorValidator IDecoration ILabelDecorator ILabelProvider ITableLabelProvider"),
    ...family(null, "CellLabelProvider DelegatingStyledCellLabelProvider.IStyledLabelProvider ViewerCell"),
    ...family("ILabelProvider", "LabelProvider DecoratingLabelProvider"),
    ...family("CellLabelProvider", "StyledCellLabelProvider"),
    ColumnLabelProvider: { supertypes: ["CellLabelProvider", "ILabelProvider"] },
    StyledString: { returns: { append: "this" } },
    Viewer: { returns: { getControl: swt("Control") } },
    ComboViewer: { supertypes: ["Viewer"], returns: { getCombo: swt("Combo") } },
    TableViewer: { supertypes: ["Viewer"], returns: { getTable: swt("Table") } },
    TreeViewer: { supertypes: ["Viewer"], returns: { getTree: swt("Tree") } },
    ...family("TableViewer", "CheckboxTableViewer"),
    ...family("TreeViewer", "CheckboxTreeViewer"),
    TableViewerColumn: { returns: { getColumn: swt("TableColumn") } },
    TreeViewerColumn: { returns: { getColumn: swt("TreeColumn") } }
  },
  "org.eclipse.jface.widgets": {
    AbstractWidgetFactory: { returns: returning("this", factorySetters) },
    ButtonFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newButton: "ButtonFactory" } },
    GroupFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newGroup: "GroupFactory" } },
    LabelFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newLabel: "LabelFactory" } },
    TextFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newText: "TextFactory" } },
    WidgetFactory: {
      returns: { button: "ButtonFactory", group: "GroupFactory", label: "LabelFactory", text: "TextFactory" }
    }
  },
  "org.eclipse.jface.wizard": {
    IWizard: {},
    ...family("IWizard", "Wizard"),
    ...family("org.eclipse.jface.dialogs.IDialogPage", "IWizardPage"),
    WizardPage: { supertypes: [page, "IWizardPage"] },
    ...family("org.eclipse.jface.dialogs.TitleAreaDialog", "WizardDialog")
  },
  "org.eclipse.ui": {
    ...family(null, "IEditorInput IWorkbenchPart"),
    IActionBars: { returns: { getStatusLineManager: statusLine } },
    IViewSite: { returns: { getActionBars: "IActionBars" } },
    IEditorSite: { returns: { getActionBars: "IActionBars" } }
  },
  "org.eclipse.ui.actions": family(action, "BaseSelectionListenerAction SelectionListenerAction"),
  "org.eclipse.ui.dialogs": {
    ...family(dialog, "SelectionDialog"),
    ...family("SelectionDialog", "CheckedTreeSelectionDialog ContainerSelectionDialog ElementListSelectionDialog"),
    ...family("SelectionDialog", "ElementTreeSelectionDialog FilteredItemsSelectionDialog ListDialog"),
    ...family("SelectionDialog", "ListSelectionDialog SelectionStatusDialog"),
    ...family("org.eclipse.jface.preference.PreferencePage", "PropertyPage"),
    ...family(swt("Composite"), "FilteredTree")
  },
  "org.eclipse.ui.forms": {
    IManagedForm: {
      returns: {
        getForm: "org.eclipse.ui.forms.widgets.ScrolledForm",
        getToolkit: "org.eclipse.ui.forms.widgets.FormToolkit"
      }
    }
  },
  "org.eclipse.ui.forms.editor": family("org.eclipse.ui.part.EditorPart", "FormEditor FormPage"),
  "org.eclipse.ui.forms.widgets": {
    ...family(swt("Composite"), "ExpandableComposite Form FormText Hyperlink ScrolledForm"),
    ...family("ExpandableComposite", "Section"),
    ...family("Hyperlink", "ImageHyperlink"),
    FormToolkit: {
      returns: {
        createButton: swt("Button"),
        createLabel: swt("Label"),
        createSection: "Section",
        createText: swt("Text")
      }
    }
  },
  "org.eclipse.ui.model": {
    IWorkbenchAdapter: {},
    ...family("IWorkbenchAdapter", "WorkbenchAdapter"),
    ...family("org.eclipse.jface.viewers.LabelProvider", "WorkbenchLabelProvider")
  },
  "org.eclipse.ui.part": {
    ...family("org.eclipse.ui.IWorkbenchPart", "WorkbenchPart"),
    ViewPart: { supertypes: ["WorkbenchPart"], returns: { getViewSite: "org.eclipse.ui.IViewSite" } },
    EditorPart: { supertypes: ["WorkbenchPart"], returns: { getEditorSite: "org.eclipse.ui.IEditorSite" } },
    ...family("EditorPart", "MultiPageEditorPart")
  },
  "org.eclipse.ui.progress": family("org.eclipse.core.runtime.jobs.Job", "UIJob WorkbenchJob"),
  "org.eclipse.ui.views.properties": {
    PropertyDescriptor: {},
    ...family("PropertyDescriptor", "ColorPropertyDescriptor ComboBoxPropertyDescriptor TextPropertyDescriptor")
  }
};
var gwt = {
  "com.google.gwt.dom.client": family(null, "Element"),
  "com.google.gwt.safehtml.shared": {
    SafeHtmlBuilder: { returns: returning("this", "append appendEscaped appendEscapedLines appendHtmlConstant") },
    SafeHtmlUtils: {}
  },
  "com.google.gwt.user.cellview.client": family("com.google.gwt.user.client.ui.Widget", "CellTable DataGrid"),
  "com.google.gwt.user.client": family(null, "Window"),
  "com.google.gwt.user.client.ui": {
    UIObject: { returns: { getElement: "com.google.gwt.dom.client.Element" } },
    ...family(null, "HasHTML HasText"),
    ...family("UIObject", "MenuItem TreeItem Widget"),
    ...family(
      "Widget",
      `Anchor Button CaptionPanel CheckBox Composite DecoratedTabPanel DialogBox DisclosurePanel FlexTable FlowPanel Grid
       HTMLPanel HorizontalPanel Hyperlink Image InlineHyperlink Label ListBox MenuBar PopupPanel PushButton ResetButton
       StackLayoutPanel StackPanel SubmitButton TabBar TabLayoutPanel TabPanel TextBoxBase ToggleButton Tree VerticalPanel`
    ),
    ...family("CheckBox", "RadioButton"),
    ...family("Label", "HTML InlineHTML InlineLabel"),
    ...family("TextBoxBase", "PasswordTextBox TextArea TextBox")
  }
};
var node = "javafx.scene.Node";
var list = "javafx.collections.ObservableList";
var property = "javafx.beans.property.StringProperty";
var region = "javafx.scene.layout.Region";
var javafx = {
  "javafx.application": family(null, "Application"),
  "javafx.beans.binding": family(null, "Bindings StringBinding"),
  "javafx.beans.property": {
    ...family(null, "Property"),
    ...family("Property", "StringProperty ObjectProperty"),
    ...family("StringProperty", "StringPropertyBase SimpleStringProperty ReadOnlyStringWrapper"),
    ...family("ObjectProperty", "SimpleObjectProperty ReadOnlyObjectWrapper"),
    ...family(list, "ListProperty"),
    ...family("ListProperty", "SimpleListProperty ReadOnlyListWrapper")
  },
  "javafx.collections": {
    FXCollections: { returns: returning(list, "observableArrayList observableList") },
    ObservableList: { supertypes: ["java.util.List"] },
    ObservableMap: { supertypes: ["java.util.Map"] },
    ObservableSet: { supertypes: ["java.util.Set"] }
  },
  "javafx.concurrent": family(null, "Task"),
  "javafx.scene": {
    Node: { returns: { getScene: "Scene", getStyleClass: list, accessibleTextProperty: property } },
    Scene: { returns: { getWindow: "javafx.stage.Window" } },
    ...family("Node", "Parent"),
    ...family("Parent", "Group")
  },
  "javafx.scene.chart": {
    ...family(region, "Chart Axis"),
    ...family("Chart", "PieChart XYChart"),
    ...family("XYChart", "AreaChart BarChart BubbleChart LineChart ScatterChart StackedAreaChart StackedBarChart"),
    ...family("Axis", "CategoryAxis NumberAxis ValueAxis"),
    ...family(null, "PieChart.Data XYChart.Data XYChart.Series")
  },
  "javafx.scene.control": {
    Control: { supertypes: [region], returns: { getTooltip: "Tooltip", getContextMenu: "ContextMenu" } },
    Labeled: { supertypes: ["Control"], returns: { textProperty: property, getText: "String" } },
    TextInputControl: {
      supertypes: ["Control"],
      returns: { ...returning(property, "textProperty promptTextProperty"), getText: "String" }
    },
    ...family("Labeled", "Label ButtonBase Cell TitledPane"),
    ...family("ButtonBase", "Button CheckBox Hyperlink MenuButton ToggleButton"),
    ...family("ToggleButton", "RadioButton"),
    ...family("MenuButton", "SplitMenuButton"),
    ...family("Cell", "IndexedCell DateCell"),
    ...family("IndexedCell", "ListCell TableCell TableRow TreeCell TreeTableCell TreeTableRow"),
    ...family("TextInputControl", "TextField TextArea"),
    ...family("TextField", "PasswordField"),
    ...family("Control", "ButtonBar ComboBoxBase MenuBar ProgressIndicator ScrollPane Slider Spinner SplitPane"),
    ...family("Control", "TabPane TableView ToolBar TreeTableView TreeView"),
    ...family("ComboBoxBase", "ColorPicker DatePicker"),
    ComboBox: { supertypes: ["ComboBoxBase"], returns: { getItems: list, getEditor: "TextField" } },
    ChoiceBox: { supertypes: ["Control"], returns: { getItems: list } },
    ListView: { supertypes: ["Control"], returns: { getItems: list } },
    MenuItem: { returns: { textProperty: property } },
    ...family("MenuItem", "Menu CheckMenuItem RadioMenuItem CustomMenuItem"),
    Tab: { returns: { textProperty: property, getTooltip: "Tooltip" } },
    Tooltip: { returns: { textProperty: property } },
    TableColumnBase: { returns: { textProperty: property } },
    ...family("TableColumnBase", "TableColumn TreeTableColumn"),
    Dialog: {
      returns: {
        getDialogPane: "DialogPane",
        ...returning(property, "titleProperty headerTextProperty contentTextProperty")
      }
    },
    ...family("Dialog", "Alert ChoiceDialog"),
    TextInputDialog: { supertypes: ["Dialog"], returns: { getEditor: "TextField" } },
    DialogPane: {
      supertypes: ["javafx.scene.layout.Pane"],
      returns: { lookupButton: node, ...returning(property, "headerTextProperty contentTextProperty") }
    },
    ...family(null, "ButtonType ContextMenu TreeItem"),
    ...family("TreeItem", "CheckBoxTreeItem")
  },
  "javafx.scene.canvas": {
    Canvas: { supertypes: [node], returns: { getGraphicsContext2D: "GraphicsContext" } },
    GraphicsContext: {}
  },
  "javafx.scene.layout": {
    ...family("javafx.scene.Parent", "Region"),
    ...family("Region", "Pane"),
    ...family("Pane", "AnchorPane BorderPane FlowPane GridPane HBox StackPane TilePane VBox")
  },
  "javafx.scene.text": {
    Text: { supertypes: [node], returns: { textProperty: property } },
    ...family("javafx.scene.layout.Pane", "TextFlow")
  },
  "javafx.stage": {
    ...family(null, "Window FileChooser FileChooser.ExtensionFilter DirectoryChooser"),
    Stage: { supertypes: ["Window"], returns: { titleProperty: property } }
  },
  "javafx.util": family(null, "StringConverter")
};
var flow = "com.vaadin.flow.component";
var component = `${flow}.Component`;
var binding = "Binder.BindingBuilder";
var components = (names) => family(component, names);
var binder = {
  Binder: { returns: { ...returning(binding, "forField forMemberField"), withValidator: "this" } },
  ...family("Binder", "BeanValidationBinder"),
  [binding]: { returns: returning("this", "asRequired withConverter withNullRepresentation withValidator") },
  ValidationResult: {}
};
var column = {
  returns: returning(
    "this",
    `setAutoWidth setCaption setComparator setExpandRatio setFlexGrow setFooter setFrozen setFrozenToEnd setHeader setId
     setKey setResizable setSortProperty setSortable setTextAlign setWidth`
  )
};
var gridReturns = returning(
  "Grid.Column",
  "addColumn addComponentColumn addHierarchyColumn getColumn getColumnByKey"
);
var vaadin = {
  [flow]: {
    Component: { returns: { getElement: "com.vaadin.flow.dom.Element" } },
    ...family("Component", "Composite Html HtmlContainer Text"),
    UI: { supertypes: ["Component"], returns: { getCurrent: "UI", getPage: `${flow}.page.Page` } },
    ...family(null, "HasComponents HasHelper HasLabel HasPlaceholder HasText HasValidation")
  },
  [`${flow}.accordion`]: components("Accordion AccordionPanel"),
  [`${flow}.applayout`]: components("AppLayout DrawerToggle"),
  [`${flow}.avatar`]: components("Avatar"),
  [`${flow}.button`]: components("Button"),
  [`${flow}.card`]: components("Card"),
  [`${flow}.checkbox`]: components("Checkbox CheckboxGroup"),
  [`${flow}.combobox`]: components("ComboBox MultiSelectComboBox"),
  [`${flow}.confirmdialog`]: components("ConfirmDialog"),
  [`${flow}.contextmenu`]: {
    ContextMenu: { supertypes: [component], returns: { addItem: "MenuItem" } },
    MenuItem: { supertypes: [component], returns: { getSubMenu: "SubMenu" } },
    SubMenu: { returns: { addItem: "MenuItem" } }
  },
  [`${flow}.datepicker`]: components("DatePicker"),
  [`${flow}.datetimepicker`]: components("DateTimePicker"),
  [`${flow}.details`]: components("Details"),
  [`${flow}.dialog`]: components("Dialog"),
  [`${flow}.formlayout`]: components("FormLayout"),
  [`${flow}.grid`]: { Grid: { supertypes: [component], returns: gridReturns }, "Grid.Column": column },
  [`${flow}.html`]: components(
    `Anchor Article Aside Div Emphasis FieldSet Footer H1 H2 H3 H4 H5 H6 Header Image Label ListItem Main NativeButton
     NativeLabel Nav OrderedList Paragraph Pre Section Span UnorderedList`
  ),
  [`${flow}.listbox`]: components("ListBox MultiSelectListBox"),
  [`${flow}.markdown`]: components("Markdown"),
  [`${flow}.menubar`]: { MenuBar: { supertypes: [component], returns: { addItem: `${flow}.contextmenu.MenuItem` } } },
  [`${flow}.notification`]: { Notification: { supertypes: [component], returns: { show: "Notification" } } },
  [`${flow}.orderedlayout`]: components("FlexLayout HorizontalLayout Scroller VerticalLayout"),
  [`${flow}.page`]: family(null, "Page"),
  [`${flow}.radiobutton`]: components("RadioButtonGroup"),
  [`${flow}.select`]: components("Select"),
  [`${flow}.sidenav`]: components("SideNav SideNavItem"),
  [`${flow}.tabs`]: components("Tab TabSheet Tabs"),
  [`${flow}.textfield`]: components(
    "BigDecimalField EmailField IntegerField NumberField PasswordField TextArea TextField"
  ),
  [`${flow}.timepicker`]: components("TimePicker"),
  [`${flow}.treegrid`]: family(`${flow}.grid.Grid`, "TreeGrid"),
  [`${flow}.upload`]: components("Upload"),
  "com.vaadin.flow.data.binder": binder,
  "com.vaadin.flow.data.validator": family(
    null,
    "EmailValidator IntegerRangeValidator RegexpValidator StringLengthValidator"
  ),
  "com.vaadin.flow.dom": family(null, "Element"),
  "com.vaadin.flow.router": { ...components("RouterLink"), ...family(null, "HasDynamicTitle Menu PageTitle") },
  "com.vaadin.data": binder,
  "com.vaadin.ui": {
    Component: {},
    ...family(
      "Component",
      `Button CheckBox ComboBox CssLayout CustomComponent DateField FormLayout HorizontalLayout Label Link ListSelect
       MenuBar NativeSelect Panel PasswordField TabSheet TextArea TextField UI Upload VerticalLayout Window`
    ),
    Grid: { supertypes: ["Component"], returns: gridReturns },
    "Grid.Column": column,
    Notification: {}
  }
};
var toolkits = { ...android, ...eclipse, ...gwt, ...javafx, ...vaadin };
var messageSource = { supertypes: ["org.springframework.context.MessageSource"] };
var localizable = { supertypes: ["LocalizableResource"] };
var translation = {
  "org.springframework.context": {
    MessageSource: { returns: { getMessage: "String" } },
    HierarchicalMessageSource: messageSource,
    ApplicationContext: messageSource,
    ConfigurableApplicationContext: { supertypes: ["ApplicationContext"] }
  },
  "org.springframework.context.support": {
    AbstractMessageSource: messageSource,
    AbstractResourceBasedMessageSource: messageSource,
    DelegatingMessageSource: messageSource,
    MessageSourceAccessor: { returns: { getMessage: "String" } },
    ReloadableResourceBundleMessageSource: messageSource,
    ResourceBundleMessageSource: messageSource,
    StaticMessageSource: messageSource
  },
  "org.eclipse.osgi.util": {
    NLS: { returns: { bind: "String" } }
  },
  "org.openide.util": {
    NbBundle: { returns: { getMessage: "String", getBundle: "java.util.ResourceBundle" } }
  },
  "com.vaadin.flow.i18n": {
    I18NProvider: { returns: { getTranslation: "String", translate: "String" } }
  },
  "com.google.gwt.i18n.client": {
    Constants: localizable,
    ConstantsWithLookup: { supertypes: ["Constants"] },
    Messages: localizable
  }
};
var libraryTables = [toolkits, translation];
function own(record, key) {
  return record && Object.hasOwn(record, key) ? record[key] : void 0;
}
function entriesOf(packageName, nestedName) {
  return libraryTables.flatMap((table) => own(own(table, packageName), nestedName) ?? []);
}
function isInLibraryTables(packageName, nestedName) {
  return entriesOf(packageName, nestedName).length > 0;
}
var classesOf = memo(() => /* @__PURE__ */ new Map());
function libraryClass(world, packageName, nestedName) {
  const classes = classesOf(world, packageName);
  const symbol = classes.get(nestedName) ?? new AbsentClass(world, packageName, nestedName);
  classes.set(nestedName, symbol);
  return symbol;
}
function unresolvedClass(world, written, possibleNames) {
  return new AbsentClass(world, "", written, possibleNames);
}
var assumedClasses = memo(() => /* @__PURE__ */ new Map());
function assumedMemberClass(world, outer, name) {
  if (!outer.possibleNames) {
    const nestedName = outer.name.slice(outer.packageName === "" ? 0 : outer.packageName.length + 1);
    return libraryClass(world, outer.packageName, `${nestedName}.${name}`);
  }
  const classes = assumedClasses(world, outer);
  const possibleNames = outer.possibleNames.map((possible) => `${possible}.${name}`);
  const symbol = classes.get(name) ?? unresolvedClass(world, `${outer.name}.${name}`, possibleNames);
  classes.set(name, symbol);
  return symbol;
}
var assumedFields = memo(() => /* @__PURE__ */ new Map());
function assumedField(world, owner, name, isStatic) {
  const fields = assumedFields(world, owner);
  const field = fields.get(name) ?? externalField(owner, name, () => null, { access: "public", isStatic, isFinal: false });
  fields.set(name, field);
  return field;
}
var AbsentClass = class {
  constructor(world, packageName, nestedName, possibleNames) {
    this.packageName = packageName;
    this.possibleNames = possibleNames;
    this.#world = world;
    this.#nestedName = nestedName;
    this.#entries = entriesOf(packageName, nestedName);
    this.name = packageName === "" ? nestedName : `${packageName}.${nestedName}`;
    this.simpleName = nestedName.slice(nestedName.lastIndexOf(".") + 1);
    this.origin = possibleNames ? "unresolved" : "library";
  }
  packageName;
  possibleNames;
  name;
  simpleName;
  origin;
  declaration = null;
  access = "public";
  isEnum = false;
  isInterface = false;
  isOpen = true;
  typeParameters = [];
  methods = [];
  #world;
  #nestedName;
  #entries;
  #supertypes;
  #fields;
  get genericSupertypes() {
    if (this.#supertypes) return this.#supertypes;
    const names = new Set(this.#entries.flatMap((entry) => entry.supertypes ?? []));
    const listed = [...names].map((name) => use(this.#classNamed(name)));
    return this.#supertypes = listed.length > 0 ? listed : [objectType(this.#world)];
  }
  get supertypes() {
    return this.genericSupertypes.map((type) => type.class);
  }
  get fields() {
    return this.#fields ??= this.#entries.flatMap((entry) => Object.entries(entry.fields ?? {})).map(([name, type]) => {
      const isConstant = name === name.toUpperCase();
      const facts = { access: "public", isStatic: isConstant, isFinal: isConstant };
      return externalField(this, name, () => this.#typeNamed(type), facts);
    });
  }
  methodsNamed() {
    return this.methods;
  }
  fieldNamed(name) {
    return this.fields.find((field) => field.name === name) ?? null;
  }
  memberClass(name) {
    const nestedName = `${this.#nestedName}.${name}`;
    return isInLibraryTables(this.packageName, nestedName) ? libraryClass(this.#world, this.packageName, nestedName) : null;
  }
  returnTypeOf(name) {
    for (const entry of this.#entries) {
      const type = own(entry.returns, name);
      if (type !== void 0) return type === "this" ? type : this.#typeNamed(type);
    }
    return null;
  }
  #typeNamed(name) {
    if (name.endsWith("[]")) return arrayOf(this.#typeNamed(name.slice(0, -2)));
    const keyword = primitiveNames.find((candidate) => candidate === name);
    return keyword ? primitive(keyword) : use(this.#classNamed(name));
  }
  #classNamed(name) {
    if (/^[a-z]/.test(name)) return namedClass(this.#world, name, "");
    const inJavaLang = isInLibraryTables(this.packageName, name) ? null : findClass(this.#world, `java.lang.${name}`, "");
    return inJavaLang ?? namedClass(this.#world, `${this.packageName}.${name}`, "");
  }
};
function isInherited(access, owner, heir) {
  return owner === heir || (access === "package" ? owner.packageName === heir.packageName : access !== "private");
}
function inheritedMember(world, symbol, declared) {
  const own2 = declared(symbol);
  if (own2) return own2;
  const hiding = [];
  for (const owner of hierarchyOf(world, symbol)) {
    const member = declared(owner);
    if (!member || hiding.some((hider) => !owner.isInterface && isSubclass(world, hider, owner))) continue;
    if (isInherited(member.access, owner, symbol)) return member;
    hiding.push(owner);
  }
  return null;
}
function memberClassOf(world, symbol, name) {
  return inheritedMember(world, symbol, (owner) => owner.memberClass(name));
}
function fieldOf(world, symbol, name) {
  return inheritedMember(world, symbol, (owner) => owner.fieldNamed(name));
}
function methodsOf(world, symbol, name) {
  if (name === "<init>") return symbol.methodsNamed(name);
  const methods = [];
  for (const owner of hierarchyOf(world, symbol)) {
    for (const method of owner.methodsNamed(name)) {
      const staysInInterface = method.isStatic && owner.isInterface && owner !== symbol;
      if (!staysInInterface && isInherited(method.access, owner, symbol)) methods.push(method);
    }
  }
  return methods;
}
function libraryReturnType(world, receiver, name) {
  for (const owner of hierarchyOf(world, receiver.class)) {
    const type = owner.returnTypeOf?.(name);
    if (type) return type === "this" ? receiver : type;
  }
  return null;
}
function parameterTypesIn(world, receiver, method) {
  if (method.isStatic || method.owner.typeParameters.length === 0) return method.parameterTypes;
  const bindings = memberBindings(world, receiver, method.owner);
  return method.parameterTypes.map((type) => substitute(type, (variable) => bindings.get(variable)));
}
function haveSameParameters(world, heir, a, b) {
  if (a.arity !== b.arity) return false;
  if (a.arity === 0) return true;
  const same = (left, right) => left.every((type2, index) => right[index] !== void 0 && sameErasure(type2, right[index]));
  const type = ownType(heir);
  return same(a.parameterTypes, b.parameterTypes) || same(parameterTypesIn(world, type, a), parameterTypesIn(world, type, b));
}
function prevails(world, method, over) {
  if (!method.owner.isInterface && over.owner.isInterface)
    return !method.isAbstract && method.owner.supertypes.length > 0;
  return isSubclass(world, method.owner, over.owner);
}
function withoutOverridden(world, heir, methods) {
  const kept = [];
  for (const method of methods) {
    const index = kept.findIndex(
      (other) => other.owner !== method.owner && haveSameParameters(world, isSubclass(world, other.owner, method.owner) ? other.owner : heir, other, method)
    );
    const rival = kept[index];
    if (!rival) kept.push(method);
    else if (prevails(world, method, rival)) kept[index] = method;
  }
  return kept;
}
function overriddenBy(world, method) {
  if (method.isStatic || method.access === "private" || method.name === "<init>") return [];
  return methodsOf(world, method.owner, method.name).filter(
    (other) => other.owner !== method.owner && !other.isStatic && haveSameParameters(world, method.owner, method, other)
  );
}
var extension = ".java";
var filesByName = perWorld((world) => {
  const files = /* @__PURE__ */ new Map();
  for (const path of world.sources.paths()) {
    if (path.endsWith(extension)) append(files, path.slice(path.lastIndexOf("/") + 1, -extension.length), path);
  }
  return files;
});
function folderOf(path) {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
function packageOf(unit) {
  return unit.package?.name ?? "";
}
function liesInPackage(path, packageName) {
  return packageName !== "" && `/${folderOf(path)}`.endsWith(`/${packageName.replaceAll(".", "/")}/`);
}
function nearestFirst(paths, from) {
  if (paths.length < 2) return paths;
  const home = folderOf(from);
  const closeness = (path) => {
    let shared = 0;
    while (shared < home.length && path[shared] === home[shared]) shared++;
    const isAside = /(?:^|\/)(?:test|resources|build|target)\//.test(path.slice(shared));
    return folderOf(path) === home ? Number.MAX_SAFE_INTEGER : folderOf(path.slice(0, shared)).length - (isAside ? 0.5 : 0);
  };
  return paths.toSorted((a, b) => closeness(b) - closeness(a));
}
function declaredIn(world, paths, packageName, name) {
  for (const path of paths) {
    const unit = world.sources.unit(path);
    const found = unit && packageOf(unit) === packageName && unit.types.find((type) => type.name === name);
    if (found && found.form !== "implicit") return found;
  }
  return null;
}
function conventionalFiles(world, packageName, name) {
  return filesByName(world).get(name)?.filter((path) => liesInPackage(path, packageName)) ?? [];
}
function conventionalClass(world, packageName, name, from) {
  return declaredIn(world, nearestFirst(conventionalFiles(world, packageName, name), from), packageName, name);
}
var mostMisplacedFiles = 8;
function misplacedClass(world, packageName, name, from) {
  const paths = filesByName(world).get(name)?.filter((path) => !liesInPackage(path, packageName)) ?? [];
  const likely = nearestFirst(paths, from).slice(0, mostMisplacedFiles).filter((path) => packageName === "" || world.sources.file(path)?.text.includes(packageName));
  return declaredIn(world, likely, packageName, name);
}
var filesByFolder = perWorld((world) => {
  const files = /* @__PURE__ */ new Map();
  for (const path of world.sources.paths()) if (path.endsWith(extension)) append(files, folderOf(path), path);
  return files;
});
var unindentedClasses = memo((world, folder) => {
  const files = /* @__PURE__ */ new Map();
  const declaration = /^ ?(?:(?:abstract|final|sealed|non-sealed|strictfp)\s+)*(?:class|@?interface|enum|record)\s+([^\s<({]+)/gm;
  for (const path of filesByFolder(world).get(folder) ?? []) {
    const text = world.sources.file(path)?.text;
    for (const [, name = ""] of text?.matchAll(declaration) ?? []) append(files, name, path);
  }
  return files;
});
function secondaryClass(world, packageName, name, from) {
  return declaredIn(world, unindentedClasses(world, folderOf(from)).get(name) ?? [], packageName, name);
}
var sourceModule = memo((world, name) => {
  const paths = filesByName(world).get("module-info") ?? [];
  const likely = paths.filter((path) => path.includes(name));
  for (const path of [...likely, ...paths]) {
    const module2 = world.sources.unit(path)?.module;
    if (module2?.name === name) return module2;
  }
  return null;
});
function isMember(node2) {
  switch (node2.kind) {
    case "ClassDeclaration":
    case "MethodDeclaration":
    case "Initializer":
    case "EnumConstant":
      return true;
    case "VariableDeclaration":
      return node2.parent?.kind === "ClassDeclaration";
    default:
      return false;
  }
}
var shortcutSpacing = 32;
var shortcuts = perWorld(() => /* @__PURE__ */ new Map());
function memberAt(world, node2) {
  let above = node2;
  for (let steps = 0; above && steps < shortcutSpacing; steps++, above = above.parent)
    if (isMember(above)) return above;
  const known = shortcuts(world);
  const passed = [];
  for (; above && !isMember(above) && !known.has(above); above = above.parent) passed.push(above);
  const member = above && (isMember(above) ? above : known.get(above) ?? null);
  for (const each of passed) known.set(each, member);
  return member;
}
function classAround(world, node2) {
  const member = memberAt(world, node2.parent);
  if (member?.kind === "ClassDeclaration") return member;
  return member?.parent?.kind === "ClassDeclaration" ? member.parent : null;
}
function classesAround(world, node2) {
  const classes = [];
  for (let each = classAround(world, node2); each; each = classAround(world, each)) classes.push(each);
  return classes;
}
function unitAround(world, node2) {
  return (0, import_chunk_WBNUR6UG.unitOf)(memberAt(world, node2) ?? node2);
}
function localClassesInOrder(_world, owner) {
  const found = [];
  const pending = owner.members.filter(({ kind }) => kind !== "ClassDeclaration").reverse();
  for (let node2 = pending.pop(); node2; node2 = pending.pop()) {
    if (node2.kind === "ClassDeclaration") found.push(node2);
    else for (const child of checkingOrder(node2).toReversed()) if (child) pending.push(child);
  }
  return found;
}
function isDeferred(argument) {
  switch (argument.kind) {
    case "Lambda":
    case "MethodReference":
    case "Conditional":
    case "Switch":
      return true;
    case "MethodCall":
      return argument.typeArguments.length === 0;
    case "New":
      return argument.type.isDiamond;
    default:
      return false;
  }
}
function checkingOrder(node2) {
  if (node2.kind !== "MethodCall" && node2.kind !== "ConstructorCall" && node2.kind !== "New" && node2.kind !== "EnumConstant") {
    return (0, import_chunk_THKJZMCO.childrenOf)(node2);
  }
  const immediate = node2.arguments.filter((argument) => !isDeferred(argument));
  const deferred = node2.arguments.filter(isDeferred);
  switch (node2.kind) {
    case "MethodCall":
      return [...immediate, node2.target, ...deferred];
    case "ConstructorCall":
      return [...immediate, node2.outer, ...deferred];
    case "New":
      return node2.type.isDiamond ? [node2.outer, ...immediate, ...deferred, node2.body] : [node2.outer, ...immediate, node2.body, ...deferred];
    case "EnumConstant":
      return [...immediate, node2.body, ...deferred];
  }
}
function isLocal({ parent }) {
  return parent?.kind !== "ClassDeclaration" && parent?.kind !== "CompilationUnit";
}
var qualifiedName = memo((world, declaration) => {
  const { parent, name } = declaration;
  if (parent?.kind === "CompilationUnit") return parent.package ? `${packageOf(parent)}.${name}` : name;
  const outer = parent?.kind === "ClassDeclaration" ? qualifiedName(world, parent) : null;
  return outer === null ? null : `${outer}.${name}`;
});
var localNumbers = query((world, owner) => {
  const counts = /* @__PURE__ */ new Map();
  const numbers = /* @__PURE__ */ new Map();
  for (const local of localClassesInOrder(world, owner)) {
    const number = (counts.get(local.name) ?? 0) + 1;
    counts.set(local.name, number);
    numbers.set(local, number);
  }
  return numbers;
}, /* @__PURE__ */ new Map());
function binaryName(world, declaration) {
  const outer = classAround(world, declaration);
  if (!outer) return qualifiedName(world, declaration) ?? declaration.name;
  const number = isLocal(declaration) ? String(localNumbers(world, outer).get(declaration) ?? 0) : "";
  return `${binaryName(world, outer)}$${number}${declaration.name}`;
}
function nameOfClass(world, declaration) {
  return qualifiedName(world, declaration) ?? binaryName(world, declaration);
}
var soleAbstractMethod = memo((world, symbol) => {
  if (!symbol.isInterface) return null;
  const inherited = hierarchyOf(world, symbol).flatMap((owner) => isObject(owner) ? [] : owner.methods);
  const isObjects = ({ name, arity }) => objectType(world).class.methodsNamed(name).some((method2) => method2.arity === arity && method2.access === "public");
  const names = new Set(inherited.filter((method2) => method2.isAbstract && !isObjects(method2)).map(({ name }) => name));
  const [method, another] = [...names].flatMap((name) => withoutOverridden(world, symbol, methodsOf(world, symbol, name))).filter(({ isAbstract }) => isAbstract);
  return another ? null : method ?? null;
});
function functionTypeOf(world, type) {
  const target = type && upperBound(type.kind === "variable" ? type.lower ?? type : type);
  const method = target?.kind === "class" && soleAbstractMethod(world, target.class);
  if (!method) return null;
  const ground = target.arguments.map(
    (argument) => isWildcard(argument) ? argument.lower ?? argument.bound : argument
  );
  const bindings = memberBindings(world, use(target.class, ground), method.owner);
  const apply = (declared) => substitute(declared, (variable) => bindings.get(variable));
  return { parameterTypes: method.parameterTypes.map(apply), returnType: apply(method.returnType ?? unknownType) };
}
var resultsOf = memo((_, holder) => {
  if (holder.kind === "Lambda" && holder.body.kind !== "Block") return [holder.body];
  const results = [];
  (0, import_chunk_WBNUR6UG.walk)(holder, (node2) => {
    if (node2.kind === "Return" && holder.kind === "Lambda" && node2.value) results.push(node2.value);
    if (node2.kind === "Yield" && holder.kind === "Switch") results.push(node2.value);
    const isOther = node2.kind === "Lambda" || node2.kind === "ClassDeclaration" || node2.kind === "Switch" && node2.isExpression;
    return node2 === holder || !isOther;
  });
  return results;
});
function canCompleteNormally(statement) {
  switch (statement.kind) {
    case "Return":
    case "Throw":
    case "Jump":
    case "Yield":
      return false;
    case "Block":
      return lastCompletes(statement.statements);
    case "If":
      return !statement.otherwise || canCompleteNormally(statement.otherwise) || statement.branches.some(({ body }) => canCompleteNormally(body));
    case "While":
    case "For":
    case "DoWhile":
      return !isAlwaysTrue(statement.condition) || isLeftByBreak(statement);
    case "Labeled":
      return canCompleteNormally(statement.body) || isLeftByBreak(statement);
    case "Synchronized":
      return canCompleteNormally(statement.body);
    case "Try":
      if (statement.finally && !canCompleteNormally(statement.finally)) return false;
      return [statement, ...statement.catches].some(({ body }) => canCompleteNormally(body));
    case "Switch":
      return switchCompletes(statement);
    default:
      return true;
  }
}
function lastCompletes(statements) {
  const last = statements.at(-1);
  return !last || canCompleteNormally(last);
}
function isAlwaysTrue(condition) {
  return !condition || condition.kind === "Literal" && condition.value === true;
}
function switchCompletes(node2) {
  const isExhaustive = node2.cases.some(
    ({ isDefault, labels }) => isDefault || labels.some(({ kind }) => kind === "Variable" || kind === "RecordPattern")
  );
  const exits = node2.cases.filter((each) => each.isArrow || each === node2.cases.at(-1));
  return !isExhaustive || exits.some(({ statements }) => lastCompletes(statements)) || isLeftByBreak(node2);
}
function isLeftByBreak(statement) {
  const label = statement.kind === "Labeled" ? statement.label : null;
  let found = false;
  (0, import_chunk_WBNUR6UG.walk)(statement, (node2) => {
    if (node2.kind === "Jump" && node2.keyword === "break" && node2.label === label) {
      found ||= label !== null || (0, import_chunk_WBNUR6UG.ancestor)(node2, "While", "DoWhile", "For", "ForEach", "Switch") === statement;
    }
    return !found && node2.kind !== "ClassDeclaration" && node2.kind !== "Lambda";
  });
  return found;
}
function worst(fits) {
  return fits.includes("no") ? "no" : fits.includes("maybe") ? "maybe" : "yes";
}
function best(fits) {
  return fits.includes("yes") ? "yes" : fits.includes("maybe") ? "maybe" : "no";
}
var finalLangClasses = /* @__PURE__ */ new Set([
  "String",
  "StringBuilder",
  "StringBuffer",
  "Class",
  "Integer",
  "Long",
  "Short",
  "Byte",
  "Character",
  "Boolean",
  "Float",
  "Double"
]);
function classFits(world, from, to) {
  if (isSubclass(world, from, to)) return "yes";
  if (to.packageName === "java.lang" && finalLangClasses.has(to.simpleName)) return "no";
  const mayExtend = (open) => open.origin === "unresolved" || open.origin === "library" && to.origin !== "source";
  return inheritsUnknown(world, from) && hierarchyOf(world, from).some(mayExtend) ? "maybe" : "no";
}
function isSubtype(world, from, to) {
  if (from === to && from !== unknownType) return "yes";
  const [source, target] = [upperBound(from), upperBound(to)];
  if (source === unknownType) return "maybe";
  if (source.kind === "primitive") {
    if (source.name === "null") return target.kind === "primitive" ? "no" : "yes";
    return target.kind === "primitive" && widens(source.name, target.name) ? "yes" : "no";
  }
  if (target.kind === "primitive") return "no";
  if (target === unknownType) return "maybe";
  if (to.kind === "variable") {
    if (to.lower) return isSubtype(world, from, to.lower);
    return worst([isSubtype(world, from, target), isWildcard(to) || from.kind === "variable" ? "maybe" : "no"]);
  }
  if (source.kind === "class") {
    return target.kind === "array" ? "no" : best(classBounds(from).map((bound) => classFits(world, bound.class, target.class)));
  }
  if (target.kind === "class") {
    const names = ["java.lang.Object", "java.lang.Cloneable", "java.io.Serializable"];
    return names.some((name) => isNamed(target.class, name)) ? "yes" : "no";
  }
  if (source.element.kind === "primitive") return sameErasure(source, target) ? "yes" : "no";
  return isSubtype(world, source.element, target.element);
}
function isConvertible(world, from, to) {
  if (to.kind !== "primitive") return isSubtype(world, boxed(world, from), to);
  return isSubtype(world, unboxed(from) ?? from, to);
}
function widest(world, types) {
  const present = types.filter((type) => type.kind !== "primitive" || type.name !== "null");
  let found = present[0];
  if (!found || present.includes(unknownType)) return found ? null : types[0] ?? null;
  for (const type of present) if (isSubtype(world, type, found) !== "yes") found = type;
  const top = found;
  if (!present.every((type) => isSubtype(world, type, top) === "yes")) return null;
  if (top.kind !== "class" || top.arguments.length === 0) return top;
  const peers = present.filter((type) => type.kind === "class").filter((type) => type.class === top.class);
  const agreed2 = top.arguments.map((_, index) => {
    const known = peers.map((peer) => peer.arguments[index] ?? unknownType).filter((type) => type !== unknownType);
    const [first = unknownType] = known;
    return known.every((type) => sameErasure(type, first)) ? first : unknownType;
  });
  return use(top.class, agreed2);
}
function isType(argument) {
  return !("parent" in argument);
}
function isFunction(argument) {
  return argument.kind === "Lambda" || argument.kind === "MethodReference";
}
function standaloneTypeOf(world, argument) {
  if (isType(argument)) return argument;
  const isInferred = argument.kind === "MethodCall" || argument.kind === "New" && argument.type.isDiamond && !argument.body;
  return (isInferred ? standaloneResultTypeOf(world, argument) : typeOf(world, argument)) ?? unknownType;
}
function argumentFits(world, argument, parameter, mayBox) {
  if (isFunction(argument)) return functionFits(world, argument, parameter);
  const type = standaloneTypeOf(world, argument);
  if (type === unknownType && argument.kind === "Conditional") {
    const fits = [argument.whenTrue, argument.whenFalse].map((branch) => argumentFits(world, branch, parameter, true));
    return worst([...fits, "maybe"]);
  }
  return (mayBox ? isConvertible : isSubtype)(world, type, parameter);
}
function isStatement(body) {
  if (body.kind === "Unary") return body.operator === "++" || body.operator === "--";
  return body.kind === "MethodCall" || body.kind === "New" || body.kind === "Assignment";
}
function functionFits(world, node2, parameter) {
  const functionType = functionTypeOf(world, parameter);
  if (!functionType) {
    const bound = upperBound(parameter);
    return parameter.kind === "variable" || bound.kind === "class" && inheritsUnknown(world, bound.class) ? "maybe" : "no";
  }
  if (node2.kind === "MethodReference") return "maybe";
  const { body, parameters } = node2;
  const { parameterTypes, returnType } = functionType;
  if (parameters.length !== parameterTypes.length) return "no";
  const isVoid = returnType.kind === "primitive" && returnType.name === "void";
  if (body.kind !== "Block") return !isStatement(body) && isVoid ? "no" : "maybe";
  if (resultsOf(world, node2).length > 0) return isVoid ? "no" : "maybe";
  return isVoid || !canCompleteNormally(body) ? "maybe" : "no";
}
var Constraints = class {
  constructor(world, variables) {
    this.world = world;
    this.variables = variables;
  }
  world;
  variables;
  found = /* @__PURE__ */ new Map();
  concerns(declared) {
    return mentions(declared, this.variables);
  }
  /** Whether the type has variables of which nothing is known yet. */
  leavesOpen(declared) {
    return mentions(
      declared,
      this.variables.filter((variable) => !this.found.has(variable))
    );
  }
  /** Undefined for a variable that is not this call's. */
  solve(variable) {
    if (!this.variables.includes(variable)) return void 0;
    const all = this.found.get(variable) ?? [];
    const related = (wanted) => all.filter(({ relation }) => relation === wanted).map(({ type }) => type);
    const subtypes = related("subtype");
    return related("same")[0] ?? (subtypes.length > 0 ? widest(this.world, subtypes) : related("supertype")[0]) ?? unknownType;
  }
  /** Learns from `actual` being the same as the declared type, or a subtype or supertype of it. */
  add(declared, actual, relation) {
    if (!this.concerns(declared) || actual.kind === "primitive" && (actual.name === "null" || actual.name === "void"))
      return;
    if (isWildcard(declared)) {
      const inner = isWildcard(actual) ? declared.lower ? actual.lower : actual.bound : actual;
      if (inner && inner !== unknownType)
        this.add(declared.lower ?? declared.bound, inner, declared.lower ? "supertype" : "subtype");
    } else if (declared.kind === "variable") {
      const type = boxed(this.world, actual);
      if (actual !== unknownType || relation === "subtype") append(this.found, declared, { relation, type });
    } else if (declared.kind === "array") {
      const bound = upperBound(actual);
      this.add(declared.element, bound.kind === "array" ? bound.element : unknownType, relation);
    } else if (declared.kind === "class") {
      for (const bound of classBounds(actual)) {
        const left = relation === "supertype" ? asSupertype(this.world, declared, bound.class) : declared;
        const right = relation === "supertype" ? bound : asSupertype(this.world, bound, declared.class);
        left?.arguments.forEach((argument, index) => {
          this.addArgument(argument, right?.arguments[index] ?? unknownType, relation);
        });
      }
    }
  }
  addArgument(declared, actual, outer) {
    if (outer !== "supertype" || !isWildcard(actual) || isWildcard(declared)) this.add(declared, actual, "same");
    else if (actual.lower !== unknownType)
      this.add(declared, actual.lower ?? actual.bound, actual.lower ? "subtype" : "supertype");
  }
};
function takes(method, count) {
  return method.isVarargs ? count >= method.arity - 1 : count === method.arity;
}
function parameterAt(types, index, isSpread) {
  if (!isSpread || index < types.length - 1) return types[index] ?? unknownType;
  const last = types.at(-1);
  return last?.kind === "array" ? last.element : unknownType;
}
function looseParameterTypes(world, receiver, method) {
  const types = parameterTypesIn(world, receiver, method);
  const { typeParameters } = method;
  const isOwn = (type) => typeParameters.some((variable) => variable === type);
  return typeParameters.length === 0 ? types : types.map((type) => substitute(type, (variable) => isOwn(variable) ? erasure(variable) : variable));
}
function fitOf(world, receiver, method, args, phase) {
  if (phase === "varargs" ? !method.isVarargs : method.arity !== args.length) return "no";
  const types = looseParameterTypes(world, receiver, method);
  const fits = [];
  for (const [index, argument] of args.entries()) {
    fits.push(argumentFits(world, argument, parameterAt(types, index, phase === "varargs"), phase !== "strict"));
    if (fits.at(-1) === "no") break;
  }
  return worst(fits);
}
function applicable(world, receiver, methods, args) {
  const possible = /* @__PURE__ */ new Set();
  for (const phase of ["strict", "boxing", "varargs"]) {
    const fitting = methods.map((method) => ({ method, fit: fitOf(world, receiver, method, args, phase) })).filter(({ fit }) => fit !== "no");
    const sure = fitting.filter(({ fit }) => fit === "yes").map(({ method }) => method);
    const isAsSpecific = (a, b) => {
      const [left, right] = [looseParameterTypes(world, receiver, a), looseParameterTypes(world, receiver, b)];
      const isSpread = phase === "varargs";
      return Array.from({ length: Math.max(a.arity, b.arity) }).every(
        (_, index) => isSubtype(world, parameterAt(left, index, isSpread), parameterAt(right, index, isSpread)) === "yes"
      );
    };
    for (const { method } of fitting) {
      const isBeaten = sure.some(
        (rival) => rival !== method && isAsSpecific(rival, method) && !isAsSpecific(method, rival)
      );
      if (!isBeaten) possible.add(method);
    }
    if (sure.length > 0) break;
  }
  return [...possible];
}
function spreads(world, method, args) {
  const [last, parameter] = [args.at(-1), method.parameterTypes.at(-1)];
  if (!method.isVarargs || !parameter) return false;
  return !last || args.length !== method.arity || argumentFits(world, last, erasure(parameter), false) !== "yes";
}
function writtenTypeOf(world, variable) {
  const node2 = variable.parent?.kind === "VariableDeclaration" ? variable.parent.type : variable.type;
  if (!node2 || node2.kind === "ClassType" && node2.name === "val" && !node2.qualifier) return null;
  return arrayOf(resolveType(world, node2), variable.extraDimensions + (variable.isVarargs ? 1 : 0));
}
var typeOfVariable = query(
  (world, variable) => valueType(writtenTypeOf(world, variable) ?? inferredType(world, variable)),
  null
);
function inferredType(world, variable) {
  const { parent, initializer } = variable;
  if (initializer) return typeOf(world, initializer);
  switch (parent?.kind) {
    case "ForEach":
      return elementType(world, parent);
    case "Lambda":
      return lambdaParameterType(world, parent, variable);
    case "RecordPattern":
      return componentType(world, parent, variable);
    default:
      return null;
  }
}
function elementType(world, loop) {
  const type = typeOf(world, loop.iterable) ?? unknownType;
  const bound = upperBound(type);
  if (bound.kind === "array") return bound.element;
  const iterable = langType(world, "Iterable").class;
  return classBounds(type).flatMap((each) => asSupertype(world, each, iterable)?.arguments ?? [])[0];
}
function lambdaParameterType(world, lambda, parameter) {
  return functionTypeOf(world, targetTypeOf(world, lambda))?.parameterTypes[lambda.parameters.indexOf(parameter)];
}
function componentType(world, pattern, variable) {
  const record = classBounds(resolveType(world, pattern.type))[0]?.class;
  const type = record?.fields[pattern.components.indexOf(variable)]?.type;
  return record?.declaration && type && !mentions(type, record.typeParameters) ? type : null;
}
var loggers = /* @__PURE__ */ new Map([
  ["Slf4j", "org.slf4j.Logger"],
  ["XSlf4j", "org.slf4j.ext.XLogger"],
  ["Log", "java.util.logging.Logger"],
  ["Log4j", "org.apache.log4j.Logger"],
  ["Log4j2", "org.apache.logging.log4j.Logger"],
  ["CommonsLog", "org.apache.commons.logging.Log"],
  ["JBossLog", "org.jboss.logging.Logger"],
  ["Flogger", "com.google.common.flogger.FluentLogger"]
]);
var makeGetters = ["Getter", "Data", "Value"];
var makeSetters = ["Setter", "Data"];
var makeConstructors = [
  "NoArgsConstructor",
  "RequiredArgsConstructor",
  "AllArgsConstructor",
  "Data",
  "Value",
  "Builder"
];
var makeOtherMembers = ["Builder", "SuperBuilder", "With", "Accessors", "FieldNameConstants"];
var importsLombok = memo((_, unit) => unit.imports.some(({ name }) => /^lombok\b/.test(name)));
function has(annotations, names) {
  return annotations.some(({ type }) => names.includes(type.name));
}
function isAnnotated(world, owner, names) {
  return has(owner.annotations, names) && importsLombok(world, (0, import_chunk_WBNUR6UG.unitOf)(owner));
}
function hasLombokConstructor(world, owner) {
  return isAnnotated(world, owner, makeConstructors);
}
function hasOtherLombokMembers(world, owner) {
  return isAnnotated(world, owner, makeOtherMembers);
}
var lombokFields = memo((world, owner) => {
  const logger = owner.annotations.map(({ type }) => loggers.get(type.name)).find(Boolean);
  if (logger === void 0 || !importsLombok(world, (0, import_chunk_WBNUR6UG.unitOf)(owner))) return [];
  const facts = { access: "private", isStatic: true, isFinal: true };
  return [externalField(sourceClass(world, owner), "log", () => use(binaryClass(world, logger)), facts)];
});
function lombokMethods(world, owner) {
  if (!importsLombok(world, (0, import_chunk_WBNUR6UG.unitOf)(owner))) return [];
  return owner.members.filter((member) => member.kind === "VariableDeclaration").flatMap((field) => field.variables.flatMap((variable) => accessorsOf(world, owner, field, variable)));
}
function accessorsOf(world, owner, field, variable) {
  const isStatic = field.modifiers.includes("static");
  const annotations = isStatic ? field.annotations : [...field.annotations, ...owner.annotations];
  const isFlag = field.type?.kind === "PrimitiveType" && field.type.name === "boolean";
  const stem = isFlag ? variable.name.replace(new RegExp("^is(?=\\p{Lu})", "u"), "") : variable.name;
  const property2 = stem.charAt(0).toUpperCase() + stem.slice(1);
  const type = () => writtenTypeOf(world, variable) ?? unknownType;
  const methods = [];
  if (has(annotations, makeGetters)) {
    const name = (isFlag ? "is" : "get") + property2;
    methods.push(generatedMethod(world, owner, { name, arity: 0, isStatic }, () => [type()]));
  }
  if (has(annotations, makeSetters) && !field.modifiers.includes("final")) {
    const returned = has(annotations, ["Accessors"]) ? ownType(sourceClass(world, owner)) : primitive("void");
    methods.push(
      generatedMethod(world, owner, { name: `set${property2}`, arity: 1, isStatic }, () => [returned, type()])
    );
  }
  return methods;
}
function ownerOf(member) {
  if (member.parent?.kind !== "ClassDeclaration") throw new Error(`a ${member.kind} is not in a class`);
  return member.parent;
}
function parametersOf(method) {
  return method.form === "compact-constructor" ? ownerOf(method).components : method.parameters;
}
function typesOf(world, variables) {
  return variables.map((variable) => writtenTypeOf(world, variable) ?? unknownType);
}
var declaredMethod = memo((world, declaration) => {
  const { name, modifiers, returnType } = declaration;
  const owner = ownerOf(declaration);
  const parameters = parametersOf(declaration);
  const isStatic = modifiers.includes("static");
  const hasBody = isStatic || modifiers.includes("default") || modifiers.includes("private");
  return new MethodSymbol(sourceClass(world, owner), {
    name,
    declaration,
    isStatic,
    arity: parameters.length,
    access: accessOf2(modifiers, owner),
    isAbstract: isInterface(owner) ? !hasBody : modifiers.includes("abstract"),
    isVarargs: parameters.at(-1)?.isVarargs,
    types: () => ({
      typeParameters: declaration.typeParameters.map((node2) => typeParameterOf(world, node2)),
      parameterTypes: typesOf(world, parameters),
      returnType: returnType && arrayOf(resolveType(world, returnType), declaration.extraDimensions)
    })
  });
});
function generatedMethod(world, owner, facts, types) {
  return new MethodSymbol(sourceClass(world, owner), {
    ...facts,
    access: "public",
    types: () => {
      const [returnType, ...parameterTypes] = types();
      return { typeParameters: [], parameterTypes, returnType };
    }
  });
}
function simpleNameOf(type) {
  if (type?.kind === "ArrayType") return `${simpleNameOf(type.element)}[]`;
  return type && "name" in type ? type.name : "";
}
function needsConstructor(world, owner) {
  if (isInterface(owner) || owner.form === "anonymous" || hasLombokConstructor(world, owner)) return false;
  const constructors = owner.members.filter((member) => member.kind === "MethodDeclaration").filter(({ name }) => name === "<init>");
  if (owner.form !== "record") return constructors.length === 0;
  const written = (variables) => variables.map(({ type }) => simpleNameOf(type)).join();
  return !constructors.some((constructor) => written(parametersOf(constructor)) === written(owner.components));
}
function implicitMethods(world, owner) {
  const { components: components2 } = owner;
  const methods = components2.map(
    (component2) => generatedMethod(world, owner, { name: component2.name, arity: 0 }, () => [writtenTypeOf(world, component2)])
  );
  if (needsConstructor(world, owner)) {
    const facts = { name: "<init>", arity: components2.length, isVarargs: components2.at(-1)?.isVarargs };
    methods.push(generatedMethod(world, owner, facts, () => [null, ...typesOf(world, components2)]));
  }
  if (owner.form === "enum") {
    const type = use(sourceClass(world, owner));
    methods.push(
      generatedMethod(world, owner, { name: "values", arity: 0, isStatic: true }, () => [arrayOf(type)]),
      generatedMethod(world, owner, { name: "valueOf", arity: 1, isStatic: true }, () => [
        type,
        langType(world, "String")
      ])
    );
  }
  return methods;
}
var declaredVariable = memo((world, declaration) => {
  const { name, parent } = declaration;
  if (declaration.kind === "EnumConstant") {
    const owner2 = sourceClass(world, ownerOf(declaration));
    return {
      role: "field",
      name,
      owner: owner2,
      type: use(owner2),
      access: "public",
      isStatic: true,
      isFinal: true,
      declaration
    };
  }
  const { modifiers, parent: holder } = parent?.kind === "VariableDeclaration" ? parent : declaration;
  const owner = holder?.kind === "ClassDeclaration" ? holder : null;
  const isComponent = parent === owner;
  const isConstant = owner !== null && isInterface(owner);
  return {
    role: owner ? "field" : holder?.kind === "MethodDeclaration" || holder?.kind === "Lambda" ? "parameter" : "local",
    name,
    declaration,
    owner: owner && sourceClass(world, owner),
    access: isComponent ? "private" : accessOf2(modifiers, owner),
    isStatic: isConstant || modifiers.includes("static"),
    isFinal: isConstant || isComponent || modifiers.includes("final"),
    get type() {
      return typeOfVariable(world, declaration);
    }
  };
});
var targetTypeOf = query((world, node2) => {
  const type = compute(world, node2);
  return type === unknownType ? null : type;
}, null);
function compute(world, node2) {
  const { parent } = node2;
  switch (parent?.kind) {
    case "Variable":
      return writtenTypeOf(world, parent);
    case "Assignment":
      return parent.operator === "=" && parent.value === node2 ? typeOf(world, parent.target) : null;
    case "Cast":
      return node2.kind === "Lambda" || node2.kind === "MethodReference" ? typeOf(world, parent) : null;
    case "Conditional":
      return parent.condition === node2 ? null : targetTypeOf(world, parent);
    case "ArrayInitializer": {
      const array = typeOf(world, parent);
      return array?.kind === "array" ? array.element : null;
    }
    case "Lambda":
      return returnTypeOf(world, parent);
    case "Return": {
      const holder = (0, import_chunk_WBNUR6UG.ancestor)(parent, "Lambda", "MethodDeclaration");
      return holder && (holder.kind === "Lambda" ? returnTypeOf(world, holder) : declaredMethod(world, holder).returnType);
    }
    case "Yield": {
      let holder = (0, import_chunk_WBNUR6UG.ancestor)(parent, "Switch");
      while (holder && !holder.isExpression) holder = (0, import_chunk_WBNUR6UG.ancestor)(holder, "Switch");
      return holder && targetTypeOf(world, holder);
    }
    case "MethodCall":
    case "New":
    case "ConstructorCall":
    case "EnumConstant":
      return parameterTypeFor(world, parent, node2);
    default:
      return null;
  }
}
function returnTypeOf(world, lambda) {
  return functionTypeOf(world, targetTypeOf(world, lambda))?.returnType ?? null;
}
var Instantiation = class {
  constructor(world, call, receiver, method) {
    this.world = world;
    this.call = call;
    this.receiver = receiver;
    this.method = method;
    this.isDiamond = call.kind === "New" && call.type.isDiamond;
    this.constraints = new Constraints(world, [
      ...method.typeParameters,
      ...this.isDiamond ? receiver.class.typeParameters : []
    ]);
  }
  world;
  call;
  receiver;
  method;
  isDiamond;
  constraints;
  result(evidence) {
    return this.infer(this.declaredResult(), evidence);
  }
  parameter(index) {
    return this.infer(this.declaredParameter(index), { forArgument: index });
  }
  declaredResult() {
    return this.isDiamond ? ownType(this.receiver.class) : this.inReceiver(this.method.returnType ?? unknownType);
  }
  declaredParameter(index) {
    const isSpread = index >= this.method.arity - 1 && spreads(this.world, this.method, this.call.arguments);
    return this.inReceiver(parameterAt(this.method.parameterTypes, index, isSpread));
  }
  inReceiver(type) {
    const { call, method } = this;
    if (this.isDiamond || method.isStatic || type.kind === "primitive") return type;
    const bindings = memberBindings(this.world, this.receiver, method.owner);
    const isInside = call.kind !== "MethodCall" || !call.target || call.target.kind === "This";
    const keeps = (variable) => isInside || method.typeParameters.includes(variable);
    return substitute(type, (variable) => bindings.get(variable) ?? (keeps(variable) ? variable : unknownType));
  }
  infer(declared, evidence) {
    const { world, call, constraints } = this;
    if (this.method.typeParameters.length === 0 && !this.isDiamond) return declared;
    if (!constraints.concerns(declared)) return declared;
    if (call.kind === "MethodCall" && call.typeArguments.length > 0) {
      for (const [index, variable] of this.method.typeParameters.entries()) {
        const node2 = call.typeArguments[index];
        if (node2) constraints.add(variable, resolveType(world, node2), "same");
      }
    } else {
      this.addArguments(evidence);
      const isPoly = evidence !== "standalone" && (call.kind === "MethodCall" || call.kind === "New");
      const target = isPoly && constraints.leavesOpen(declared) && targetTypeOf(world, call);
      if (target && target.kind !== "primitive") constraints.add(this.declaredResult(), target, "supertype");
    }
    return substitute(declared, (variable) => constraints.solve(variable));
  }
  addArguments(evidence) {
    const { world, constraints } = this;
    const functionsBefore = evidence === "standalone" ? 0 : evidence === "result" ? Infinity : evidence.forArgument;
    for (const [index, argument] of this.call.arguments.entries()) {
      const declared = this.declaredParameter(index);
      if (!constraints.concerns(declared)) continue;
      if (!isFunction(argument)) {
        const actual = evidence === "result" ? typeOf(world, argument) : standaloneTypeOf(world, argument);
        constraints.add(declared, actual ?? unknownType, "subtype");
        continue;
      }
      const functionType = functionTypeOf(world, declared);
      if (!functionType) continue;
      if (argument.kind === "Lambda") {
        argument.parameters.forEach(({ type }, position) => {
          if (type)
            constraints.add(functionType.parameterTypes[position] ?? unknownType, resolveType(world, type), "same");
        });
      }
      if (!constraints.concerns(functionType.returnType)) continue;
      const results = index < functionsBefore ? functionResults(world, argument) : [];
      for (const result of results) constraints.add(functionType.returnType, result, "subtype");
    }
  }
};
function functionResults(world, node2) {
  if (node2.kind === "Lambda") return resultsOf(world, node2).map((result) => typeOf(world, result) ?? unknownType);
  const callee = calleeOf(world, node2);
  if (node2.name === "<init>") {
    if (callee)
      return [
        use(
          callee.receiver,
          callee.receiver.typeParameters.map(() => unknownType)
        )
      ];
    return [typeOf(world, node2.target) ?? unknownType];
  }
  if (!callee) return [unknownType];
  const { method, receiverType } = callee;
  if (!method?.returnType) return [libraryReturnType(world, receiverType, node2.name) ?? unknownType];
  const isUnbound = !method.isStatic && method.owner.typeParameters.length > 0 && isOnType(world, node2);
  const self = isUnbound ? functionTypeOf(world, targetTypeOf(world, node2))?.parameterTypes[0] : receiverType;
  const bindings = memberBindings(world, classBounds(self ?? unknownType)[0] ?? unknownType, method.owner);
  return [substitute(method.returnType, (variable) => bindings.get(variable) ?? unknownType)];
}
function agreed(types) {
  const [first, another] = types;
  if (!first || !another) return first ?? null;
  if (!types.every((type) => sameErasure(type, first))) return null;
  if (first.kind !== "class") return first;
  const isShared = (argument, index) => types.every((type) => type.kind === "class" && sameErasure(type.arguments[index] ?? unknownType, argument));
  return use(
    first.class,
    first.arguments.map((argument, index) => isShared(argument, index) ? argument : unknownType)
  );
}
function resultType(world, call, evidence) {
  if (call.kind === "MethodCall" && call.name === "clone" && call.target) {
    const cloned = typeOf(world, call.target);
    if (cloned?.kind === "array") return cloned;
  }
  const callee = calleeOf(world, call);
  if (!callee) return null;
  const { receiverType, candidates } = callee;
  if (call.kind === "MethodCall" && inheritsUnknown(world, callee.receiver)) {
    const listed = candidates.some(({ owner }) => owner.origin === "source") ? null : libraryReturnType(world, receiverType, call.name);
    if (listed) return listed;
    if (call.name === "clone" && candidates.some(({ owner }) => isObject(owner))) return null;
  }
  const type = agreed(
    candidates.map((method) => new Instantiation(world, call, receiverType, method).result(evidence))
  );
  return valueType(type ?? (call.kind === "New" ? receiverType : null));
}
function resultTypeOf(world, call) {
  return resultType(world, call, "result");
}
var standaloneResultTypeOf = query(
  (world, call) => resultType(world, call, "standalone"),
  null
);
function parameterTypeFor(world, call, argument) {
  const callee = calleeOf(world, call);
  const index = call.arguments.indexOf(argument);
  if (!callee || index < 0) return null;
  return agreed(
    callee.candidates.map((method) => new Instantiation(world, call, callee.receiverType, method).parameter(index))
  );
}
var importsOf = memo((world, unit) => new Imports(world, unit));
var packagesOfModule = memo((world, name) => {
  const modules = /* @__PURE__ */ new Set([name]);
  const packages = [];
  for (const each of modules) {
    const module2 = jdkModule(each) ?? sourceModule(world, each);
    packages.push(...module2?.exports ?? []);
    for (const required of module2?.requiresTransitive ?? []) modules.add(required);
  }
  return packages;
});
function looksLikeClass(name) {
  return new RegExp("^\\p{Lu}[^_]*\\p{Ll}", "u").test(name);
}
var Imports = class {
  constructor(world, unit) {
    this.world = world;
    this.unit = unit;
    this.path = unit.file.path;
    this.packageName = packageOf(unit);
    for (const { name, form, onDemand } of unit.imports) {
      const dot = name.lastIndexOf(".");
      if (form === "module") this.modules.push(name);
      else if (onDemand) (form === "static" ? this.staticOnDemand : this.onDemand).push(name);
      else if (form === "static") append(this.singleStatic, name.slice(dot + 1), name.slice(0, dot));
      else this.single.set(name.slice(dot + 1), name);
    }
    if (unit.types.some(({ form }) => form === "implicit")) this.modules.push("java.base");
  }
  world;
  unit;
  path;
  packageName;
  single = /* @__PURE__ */ new Map();
  /** The classes that a name is statically imported from. */
  singleStatic = /* @__PURE__ */ new Map();
  onDemand = [];
  staticOnDemand = [];
  modules = [];
  classes = /* @__PURE__ */ new Map();
  qualified = /* @__PURE__ */ new Map();
  unresolved = /* @__PURE__ */ new Map();
  classNamed(name) {
    let symbol = this.classes.get(name);
    if (symbol === void 0) {
      symbol = this.declaredOrImported(name) ?? this.inPackage(this.packageName, name) ?? this.importedOnDemand(name);
      this.classes.set(name, symbol);
    }
    return symbol;
  }
  /** For a name that is sure to be a class's. */
  requireClass(name) {
    const known = this.classNamed(name) ?? this.unresolved.get(name);
    if (known) return known;
    const symbol = this.lastResort(name);
    this.unresolved.set(name, symbol);
    return symbol;
  }
  /** The name of `requireClass(name)`, where possible without reading its file. */
  qualifiedNameOf(name) {
    const imported = this.single.get(name);
    if (imported !== void 0) return imported;
    const isNeighbour = !this.singleStatic.has(name) && conventionalFiles(this.world, this.packageName, name).length > 0;
    return isNeighbour ? `${this.packageName}.${name}` : this.requireClass(name).name;
  }
  inPackage(packageName, name) {
    const own2 = packageName === this.packageName && this.unit.types.find((type) => type.name === name);
    return own2 ? sourceClass(this.world, own2) : topLevelClass(this.world, packageName, name, this.path);
  }
  /** The classes from which single imports bring the static members of this name. */
  staticOwnersOf(name) {
    return this.singleStatic.get(name)?.map((owner) => this.qualifiedClass(owner)) ?? [];
  }
  staticOwnersOnDemand() {
    return this.staticOnDemand.map((owner) => this.qualifiedClass(owner));
  }
  qualifiedClass(name) {
    const symbol = this.qualified.get(name) ?? namedClass(this.world, name, this.path);
    this.qualified.set(name, symbol);
    return symbol;
  }
  declaredOrImported(name) {
    const own2 = this.unit.types.find((type) => type.name === name && type.form !== "implicit");
    if (own2) return sourceClass(this.world, own2);
    const imported = this.single.get(name);
    if (imported !== void 0) return this.qualifiedClass(imported);
    for (const owner of this.staticOwnersOf(name)) {
      const isAssumed = looksLikeClass(name) && inheritsUnknown(this.world, owner);
      const member = isAssumed ? namedMemberClass(this.world, owner, name) : memberClassOf(this.world, owner, name);
      if (member) return member;
    }
    return null;
  }
  importedOnDemand(name) {
    for (const container of ["java.lang", ...this.onDemand, ...this.staticOnDemand]) {
      const isClass = startsUpperCase(container.slice(container.lastIndexOf(".") + 1));
      const outer = isClass ? findClass(this.world, container, this.path) : null;
      const found = outer ? memberClassOf(this.world, outer, name) : this.inPackage(container, name);
      if (found && this.canImport(found)) return found;
    }
    for (const packageName of this.modules.flatMap((module2) => packagesOfModule(this.world, module2))) {
      const found = this.inPackage(packageName, name);
      if (found && this.canImport(found)) return found;
    }
    return null;
  }
  canImport({ access, packageName }) {
    return access === "public" || access !== "private" && packageName === this.packageName;
  }
  lastResort(name) {
    const containers = [...this.onDemand, ...this.staticOnDemand, this.packageName];
    const secondary = secondaryClass(this.world, this.packageName, name, this.path);
    if (secondary) return sourceClass(this.world, secondary);
    const possibleNames = containers.map((container) => container === "" ? name : `${container}.${name}`);
    return unresolvedClass(this.world, name, possibleNames);
  }
};
function bindingScopes(variable) {
  let test = variable.parent;
  while (test?.kind === "RecordPattern") test = test.parent;
  if (test?.kind === "SwitchCase") return [{ start: variable.end, end: test.end }];
  if (test?.kind !== "InstanceOf") return [];
  const scopes = [];
  let condition = test;
  let when = true;
  for (let above = test.parent; above; condition = above, above = above.parent) {
    if (above.kind === "Unary" && above.operator === "!") when = !when;
    else if (above.kind === "Binary" && above.operator === (when ? "&&" : "||"))
      scopes.push({ start: condition.end, end: above.end });
    else return [...scopes, ...scopesUnder(above, condition, when)];
  }
  return scopes;
}
function scopesUnder(holder, condition, when) {
  const rest = { start: condition.end, end: holder.end };
  switch (holder.kind) {
    case "Conditional":
      return holder.condition === condition ? [when ? holder.whenTrue : holder.whenFalse] : [];
    case "SwitchCase":
      return when ? [rest] : [];
    case "IfBranch":
      return branchScopes(holder, when);
    case "While":
    case "For":
    case "DoWhile":
      if (holder.condition !== condition) return [];
      return when ? [rest] : isLeftByBreak(holder) ? [] : after(holder);
    default:
      return [];
  }
}
function branchScopes(branch, when) {
  const ladder = branch.parent;
  if (ladder?.kind !== "If") return [];
  const inside = when ? branch.body : { start: branch.end, end: ladder.end };
  if (ladder.branches[0] !== branch) return [inside];
  const elseCompletes = !ladder.otherwise || canCompleteNormally(ladder.otherwise) || ladder.branches.slice(1).some(({ body }) => canCompleteNormally(body));
  const isOnlyWayOn = canCompleteNormally(branch.body) === when && elseCompletes !== when;
  return isOnlyWayOn ? [inside, ...after(ladder)] : [inside];
}
function after(statement) {
  let holder = statement.parent;
  while (holder?.kind === "Labeled") holder = holder.parent;
  return holder?.kind === "Block" || holder?.kind === "SwitchCase" ? [{ start: statement.end, end: holder.end }] : [];
}
function scopesOf(variable) {
  const { parent, start } = variable;
  switch (parent?.kind) {
    case "MethodDeclaration":
    case "Lambda":
    case "Catch":
      return [{ start, end: parent.end }];
    case "ForEach":
      return [parent.body];
    case "VariableDeclaration": {
      const holder = parent.parent;
      if (!holder || holder.kind === "ClassDeclaration") return [];
      if (holder.kind === "Try") return [{ start, end: holder.body.end }];
      return [{ start, end: (holder.kind === "SwitchCase" ? holder.parent ?? holder : holder).end }];
    }
    default:
      return bindingScopes(variable);
  }
}
var localsOf = memo((_, member) => {
  const locals = { variables: /* @__PURE__ */ new Map(), classes: /* @__PURE__ */ new Map() };
  (0, import_chunk_WBNUR6UG.walk)(member, (node2) => {
    if (node2.kind === "Variable") {
      for (const { start, end } of scopesOf(node2))
        append(locals.variables, node2.name, { declaration: node2, start, end });
    } else if (node2.kind === "ClassDeclaration" && node2.parent) {
      append(locals.classes, node2.name, { declaration: node2, start: node2.start, end: node2.parent.end });
    }
    return node2.kind !== "ClassDeclaration";
  });
  for (const ranges of locals.variables.values()) ranges.sort((a, b) => a.start - b.start);
  return locals;
});
function covering(ranges, offset) {
  if (!ranges) return null;
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = low + high >> 1;
    if ((ranges[middle]?.start ?? Infinity) <= offset) low = middle + 1;
    else high = middle;
  }
  const range = ranges[low - 1];
  return range && offset < range.end ? range.declaration : null;
}
function isInCode(member, node2) {
  if (member.kind === "VariableDeclaration") return node2.start >= (member.variables[0]?.start ?? 0);
  if (member.kind !== "MethodDeclaration") return member.kind !== "ClassDeclaration";
  return node2.start >= ((member.throws.at(-1) ?? member.parameters.at(-1))?.end ?? member.nameEnd);
}
function localVariable(world, member, name, at) {
  return isInCode(member, at) ? covering(localsOf(world, member).variables.get(name), at.start) : null;
}
function localClass(world, member, name, at) {
  return isInCode(member, at) ? covering(localsOf(world, member).classes.get(name), at.start) : null;
}
var nothing = { kind: "unknown", packageName: null, owners: [] };
var meaningOf = query(
  (world, node2) => node2.kind === "Name" ? simpleName(world, node2) : qualifiedName2(world, node2),
  nothing
);
function isName(node2) {
  return node2.kind === "Name" || node2.kind === "FieldAccess";
}
function variableNamedBy(world, node2) {
  const meaning = isName(node2) ? meaningOf(world, node2) : null;
  return meaning?.kind === "variable" ? meaning.variable : null;
}
function classNamedBy(world, node2) {
  const meaning = isName(node2) ? meaningOf(world, node2) : null;
  return meaning?.kind === "class" ? meaning.class : null;
}
function isTarget(node2) {
  const { parent } = node2;
  const selects = parent?.kind === "FieldAccess" || parent?.kind === "MethodCall" || parent?.kind === "MethodReference";
  return selects && parent.target === node2;
}
function fieldIn(world, receiver, name) {
  const variable = fieldOf(world, receiver.class, name);
  return variable && { kind: "variable", variable, receiver };
}
function assumedFieldIn(world, receiver, name, isStatic) {
  if (!inheritsUnknown(world, receiver.class)) return nothing;
  if (receiver.class.origin === "source") return { kind: "unknown", packageName: null, owners: [receiver.class] };
  return { kind: "variable", variable: assumedField(world, receiver.class, name, isStatic), receiver };
}
function variableInScope(world, node2) {
  const { name } = node2;
  for (let member = memberAt(world, node2); member; member = memberAt(world, member.parent)) {
    const local = localVariable(world, member, name, node2);
    if (local) return { kind: "variable", variable: declaredVariable(world, local), receiver: null };
    if (member.kind !== "ClassDeclaration" || !isInBody(member, node2)) continue;
    const field = fieldIn(world, ownType(sourceClass(world, member)), name);
    if (field) return field;
  }
  return null;
}
function staticFieldIn(world, owners, name) {
  for (const owner of owners) {
    const variable = fieldOf(world, owner, name);
    if (variable?.isStatic && variable.access !== "private")
      return { kind: "variable", variable, receiver: use(owner) };
  }
  return null;
}
function enumLabel(world, node2) {
  const { parent } = node2;
  if (parent?.kind !== "SwitchCase" || parent.guard === node2 || parent.parent?.kind !== "Switch") return null;
  const [type] = classBounds(typeOf(world, parent.parent.selector) ?? unknownType);
  if (!type || !(type.class.isEnum || type.class.isOpen)) return null;
  return fieldIn(world, type, node2.name) ?? assumedFieldIn(world, type, node2.name, true);
}
function simpleName(world, node2) {
  const { name } = node2;
  const imports = importsOf(world, unitAround(world, node2));
  const variable = enumLabel(world, node2) ?? variableInScope(world, node2) ?? staticFieldIn(world, imports.staticOwnersOf(name), name) ?? staticFieldIn(world, imports.staticOwnersOnDemand(), name);
  if (variable) return variable;
  const known = isTarget(node2) ? classNamed(world, name, node2) : null;
  if (known) return { kind: "class", class: known };
  const isOpen = (symbol) => inheritsUnknown(world, symbol);
  const imported = imports.staticOwnersOf(name).find(isOpen);
  if (imported) return assumedFieldIn(world, use(imported), name, true);
  const heirs = classesAround(world, node2).map((each) => sourceClass(world, each)).filter(isOpen);
  const owners = [...heirs, ...imports.staticOwnersOnDemand().filter(isOpen)];
  if (isTarget(node2)) {
    const isClass = looksLikeClass(name) || startsUpperCase(name) && (owners.length === 0 || name.length === 1);
    if (isClass) return { kind: "class", class: imports.requireClass(name) };
    if (!startsUpperCase(name)) return { kind: "unknown", packageName: name, owners };
  }
  const [owner] = owners;
  if (owner && owners.length === 1 && heirs.length === 0) return assumedFieldIn(world, use(owner), name, true);
  return { kind: "unknown", packageName: null, owners };
}
function qualifiedName2(world, node2) {
  const { target, name } = node2;
  const left = isName(target) ? meaningOf(world, target) : null;
  if (left?.kind === "class") return staticMember(world, left.class, node2);
  if (left?.kind === "unknown")
    return left.packageName === null || !isTarget(node2) ? nothing : packageMember(world, left.packageName, node2);
  const receivers = classBounds(typeOf(world, target) ?? unknownType);
  for (const receiver of receivers) {
    const field = fieldIn(world, receiver, name);
    if (field) return field;
  }
  return receivers[0] ? assumedFieldIn(world, receivers[0], name, false) : nothing;
}
function staticMember(world, owner, node2) {
  const { name } = node2;
  const field = fieldIn(world, use(owner), name);
  if (field) return field;
  const isClass = isTarget(node2) && (looksLikeClass(name) || memberClassOf(world, owner, name) !== null);
  return isClass ? { kind: "class", class: namedMemberClass(world, owner, name) } : assumedFieldIn(world, use(owner), name, true);
}
function packageMember(world, packageName, node2) {
  const { name } = node2;
  const known = importsOf(world, unitAround(world, node2)).inPackage(packageName, name);
  if (known) return { kind: "class", class: known };
  if (!startsUpperCase(name)) return { kind: "unknown", packageName: `${packageName}.${name}`, owners: [] };
  const isClass = looksLikeClass(name) || packageName.includes(".");
  return isClass ? { kind: "class", class: libraryClass(world, packageName, name) } : nothing;
}
var typeOf = query(
  (world, node2) => valueType(compute2(world, node2)),
  null
);
function compute2(world, node2) {
  switch (node2.kind) {
    case "StringLiteral":
      return langType(world, "String");
    case "Literal":
      return primitive(node2.type);
    case "ClassLiteral":
      return use(langType(world, "Class").class, [boxed(world, resolveType(world, node2.type))]);
    case "Name":
    case "FieldAccess":
      return typeOfName(world, node2);
    case "This":
    case "Super":
      return typeOfSelf(world, node2);
    case "MethodCall":
      return resultTypeOf(world, node2);
    case "New":
      return typeOfNew(world, node2);
    case "NewArray":
      return arrayOf(resolveType(world, node2.element), node2.dimensions);
    case "ArrayInitializer":
      if (node2.parent?.kind === "Variable") return writtenTypeOf(world, node2.parent);
      if (node2.parent?.kind === "NewArray") return typeOf(world, node2.parent);
      return node2.parent?.kind === "ArrayInitializer" ? elementOf(typeOf(world, node2.parent)) : null;
    case "ArrayAccess":
      return elementOf(typeOf(world, node2.array));
    case "Unary":
      if (node2.operator === "!") return primitive("boolean");
      if (node2.operator === "++" || node2.operator === "--") return typeOf(world, node2.operand);
      return arithmeticType(typeOf(world, node2.operand));
    case "Binary":
      return typeOfBinary(world, node2);
    case "Assignment":
      return typeOf(world, node2.target);
    case "Conditional":
      return typeOfChoice(world, [node2.whenTrue, node2.whenFalse]);
    case "Switch":
      return typeOfChoice(world, resultsOf(world, node2));
    case "Cast":
      return resolveType(world, node2.type);
    case "InstanceOf":
      return primitive("boolean");
    case "ConstructorCall":
    case "Lambda":
    case "MethodReference":
      return null;
    default:
      return resolveType(world, node2);
  }
}
function elementOf(type) {
  const bound = type && upperBound(type);
  return bound?.kind === "array" ? bound.element : null;
}
function typeOfName(world, node2) {
  const meaning = meaningOf(world, node2);
  if (meaning.kind !== "variable") {
    const isLength = node2.kind === "FieldAccess" && node2.name === "length" && elementOf(typeOf(world, node2.target));
    return isLength ? primitive("int") : null;
  }
  const { variable, receiver } = meaning;
  const { type, owner } = variable;
  if (!type || !receiver || !owner || variable.isStatic || node2.kind === "Name" && receiver.class === owner)
    return type;
  const bindings = memberBindings(world, receiver, owner);
  return substitute(type, (parameter) => bindings.get(parameter) ?? (node2.kind === "Name" ? parameter : unknownType));
}
function typeOfSelf(world, node2) {
  const around = classAround(world, node2);
  const here = around && sourceClass(world, around);
  const named = node2.qualifier ? classBounds(resolveType(world, node2.qualifier))[0]?.class : here;
  if (!named) return null;
  if (node2.kind === "This") return ownType(named);
  if (named.isInterface) return here?.genericSupertypes.find((type) => type.class === named) ?? null;
  return named.genericSupertypes[0] ?? null;
}
function typeOfNew(world, node2) {
  if (node2.body) return use(sourceClass(world, node2.body));
  return node2.type.isDiamond ? resultTypeOf(world, node2) : typeOf(world, node2.type);
}
function arithmeticType(left, right = left) {
  const name = promoted(unboxed(left)?.name ?? "", unboxed(right)?.name ?? "");
  return name && primitive(name);
}
function typeOfBinary(world, { operator, operands }) {
  if (/^(?:&&|\|\||[=!<>]=|[<>])$/.test(operator)) return primitive("boolean");
  if (operator === "+" && operands.some(({ kind }) => kind === "StringLiteral")) return langType(world, "String");
  const typed = operator.startsWith("<<") || operator.startsWith(">>") ? operands.slice(0, 1) : operands;
  const types = typed.map((operand) => typeOf(world, operand));
  if (types.some((type) => type && isUseOf(upperBound(type), "java.lang.String"))) return langType(world, "String");
  if (operator !== "+" && types.some((type) => unboxed(type)?.name === "boolean")) return primitive("boolean");
  return types.reduce(arithmeticType, primitive("int"));
}
function typeOfChoice(world, choices) {
  const types = choices.map((choice) => typeOf(world, choice) ?? unknownType);
  const [first] = types;
  const primitives = types.flatMap((type) => unboxed(type) ?? []);
  if (!first || primitives.length < types.length || types.every((type) => type.kind === "class" && sameErasure(type, first))) {
    return widest(
      world,
      types.map((type) => boxed(world, type))
    );
  }
  const names = new Set(primitives.map(({ name }) => name));
  if (names.size === 1) return primitives[0] ?? null;
  const mayNarrow = !names.has("long") && !names.has("float") && !names.has("double");
  const isConstantLike = (choice, index) => primitives[index]?.name === "int" && (choice.kind === "Literal" || choice.kind === "Unary" || isName(choice));
  return mayNarrow && (!names.has("int") || choices.some(isConstantLike)) ? null : types.reduce(arithmeticType, first);
}
var typeParameterOf = memo(
  (world, node2) => typeVariable(
    node2.name,
    () => node2.bounds.length > 0 ? node2.bounds.map((bound) => resolveType(world, bound)) : [objectType(world)]
  )
);
var neverInherited = /* @__PURE__ */ new Set(["String", "Object", "Override", "SuppressWarnings"]);
function isInBody(declaration, at) {
  const { components: components2, members, permits, interfaces, superclass } = declaration;
  const inComponents = components2.some(({ start, end }) => start <= at.start && at.start < end);
  const header = permits.at(-1) ?? interfaces.at(-1) ?? superclass ?? declaration.typeParameters.at(-1);
  return inComponents || at.start >= (members[0]?.start ?? header?.end ?? declaration.nameEnd);
}
function typeInScope(world, name, at) {
  for (let member = memberAt(world, at); member; member = memberAt(world, member.parent)) {
    const local = localClass(world, member, name, at);
    if (local) return sourceClass(world, local);
    if (member.kind !== "ClassDeclaration" && member.kind !== "MethodDeclaration") continue;
    const symbol = member.kind === "ClassDeclaration" && isInBody(member, at) ? sourceClass(world, member) : null;
    const found = symbol?.memberClass(name) ?? member.typeParameters.find((parameter) => parameter.name === name) ?? (symbol && !neverInherited.has(name) ? memberClassOf(world, symbol, name) : null);
    if (found) return found;
  }
  return null;
}
function classNamed(world, name, at) {
  const found = typeInScope(world, name, at) ?? importsOf(world, unitAround(world, at)).classNamed(name);
  return found && "kind" in found ? null : found;
}
function simpleType(world, node2) {
  const { parent, name } = node2;
  if (parent?.kind === "New" && parent.outer) {
    const [outer] = classBounds(typeOf(world, parent.outer) ?? unknownType);
    return outer ? namedMemberClass(world, outer.class, name) : unknownType.class;
  }
  return typeInScope(world, name, node2) ?? importsOf(world, unitAround(world, node2)).requireClass(name);
}
function containerOf(world, node2) {
  const { qualifier, name } = node2;
  const imports = importsOf(world, unitAround(world, node2));
  if (!qualifier) return classNamed(world, name, node2) ?? (startsUpperCase(name) ? imports.requireClass(name) : name);
  const container = containerOf(world, qualifier);
  if (typeof container !== "string") return namedMemberClass(world, container, name);
  const known = imports.inPackage(container, name);
  return known ?? (startsUpperCase(name) || !isQualifier(node2) ? libraryClass(world, container, name) : `${container}.${name}`);
}
function isQualifier(node2) {
  return node2.parent?.kind === "ClassType" && node2.parent.qualifier === node2;
}
var declarationOfType = query((world, node2) => {
  const found = node2.qualifier || isQualifier(node2) ? containerOf(world, node2) : simpleType(world, node2);
  return typeof found === "string" ? unknownType.class : found;
}, unknownType.class);
function classType(world, node2) {
  const named = declarationOfType(world, node2);
  if ("kind" in named) return typeParameterOf(world, named);
  if (node2.isDiamond)
    return use(
      named,
      named.typeParameters.map(() => unknownType)
    );
  if (node2.typeArguments.length === 0) return use(named);
  let resolved;
  return {
    kind: "class",
    class: named,
    get arguments() {
      return resolved ??= node2.typeArguments.map((argument) => resolveType(world, argument));
    }
  };
}
function compoundType(world, node2) {
  const types = node2.types.map((type) => resolveType(world, type));
  if (node2.operator === "&") return typeVariable("&", () => types);
  const classes = types.flatMap(classBounds).map((type) => type.class);
  const common = hierarchyOf(world, classes[0] ?? unknownType.class).find(
    (candidate) => !candidate.isInterface && classes.every((each) => isSubclass(world, each, candidate))
  );
  return common && common !== objectType(world).class ? use(common) : unknownType;
}
function resolveType(world, node2) {
  switch (node2.kind) {
    case "PrimitiveType":
      return primitive(node2.name);
    case "ClassType":
      return classType(world, node2);
    case "ArrayType":
      return arrayOf(resolveType(world, node2.element), node2.dimensions);
    case "CompoundType":
      return compoundType(world, node2);
    case "WildcardType": {
      const bound = node2.bound ? resolveType(world, node2.bound) : objectType(world);
      return node2.variance === "super" ? wildcard(objectType(world), bound) : wildcard(bound);
    }
  }
}
var sourceClass = memo(
  (world, declaration) => new SourceClass(world, declaration)
);
function isInterface(declaration) {
  return declaration.form === "interface" || declaration.form === "annotation";
}
function accessOf2(modifiers, owner) {
  const written = modifiers.find((each) => each === "public" || each === "protected" || each === "private");
  return written ?? (owner && isInterface(owner) ? "public" : "package");
}
function fieldDeclarations(declaration) {
  const declared = declaration.members.flatMap(
    (member) => member.kind === "VariableDeclaration" ? member.variables : member.kind === "EnumConstant" ? [member] : []
  );
  return [...declaration.components, ...declared];
}
var notYetKnown = [];
function isResolvingSupertypes(symbol) {
  return symbol.genericSupertypes === notYetKnown;
}
var supertypesOf = query((world, declaration) => {
  const { parent, form, superclass } = declaration;
  const written = declaration.interfaces.map((node2) => resolveType(world, node2));
  if (superclass) written.unshift(resolveType(world, superclass));
  const named = written.filter((type) => type.kind === "class");
  switch (form) {
    case "interface":
      return named;
    case "annotation":
      return [use(binaryClass(world, "java.lang.annotation.Annotation"))];
    case "enum":
      return [use(langType(world, "Enum").class, [use(sourceClass(world, declaration))]), ...named];
    case "record":
      return [langType(world, "Record"), ...named];
    case "anonymous": {
      if (parent?.kind === "New") return [instantiatedType(world, parent.type)];
      const owner = (0, import_chunk_WBNUR6UG.ancestor)(declaration, "ClassDeclaration");
      return owner ? [ownType(sourceClass(world, owner))] : [];
    }
    default: {
      const isRoot = declaration.name === "Object" && packageOf((0, import_chunk_WBNUR6UG.unitOf)(declaration)) === "java.lang";
      return superclass || isRoot ? named : [objectType(world), ...named];
    }
  }
}, notYetKnown);
function instantiatedType(world, node2) {
  const type = typeOf(world, node2);
  return type?.kind === "class" ? type : objectType(world);
}
var SourceClass = class {
  constructor(world, declaration) {
    this.declaration = declaration;
    const { parent } = declaration;
    this.#world = world;
    this.simpleName = declaration.name;
    this.packageName = packageOf((0, import_chunk_WBNUR6UG.unitOf)(declaration));
    this.access = accessOf2(declaration.modifiers, parent?.kind === "ClassDeclaration" ? parent : null);
    this.isEnum = declaration.form === "enum";
    this.isInterface = isInterface(declaration);
  }
  declaration;
  origin = "source";
  simpleName;
  packageName;
  access;
  isEnum;
  isInterface;
  #world;
  #isOpen;
  #typeParameters;
  #methods;
  #fields;
  #memberClasses;
  get name() {
    return nameOfClass(this.#world, this.declaration);
  }
  get isOpen() {
    return this.#isOpen ??= hasOtherLombokMembers(this.#world, this.declaration);
  }
  get typeParameters() {
    return this.#typeParameters ??= this.declaration.typeParameters.map((node2) => typeParameterOf(this.#world, node2));
  }
  get genericSupertypes() {
    return supertypesOf(this.#world, this.declaration);
  }
  get supertypes() {
    return this.genericSupertypes.map((type) => type.class);
  }
  get methods() {
    return [...(this.#methods ??= this.#indexMethods()).values()].flat();
  }
  get fields() {
    const declared = fieldDeclarations(this.declaration).map((node2) => declaredVariable(this.#world, node2));
    return [...declared, ...lombokFields(this.#world, this.declaration)];
  }
  methodsNamed(name) {
    return (this.#methods ??= this.#indexMethods()).get(name) ?? [];
  }
  fieldNamed(name) {
    this.#fields ??= new Map(fieldDeclarations(this.declaration).map((node3) => [node3.name, node3]));
    const node2 = this.#fields.get(name);
    if (node2) return declaredVariable(this.#world, node2);
    return lombokFields(this.#world, this.declaration).find((field) => field.name === name) ?? null;
  }
  memberClass(name) {
    this.#memberClasses ??= new Map(
      this.declaration.members.filter((member) => member.kind === "ClassDeclaration").map((node3) => [node3.name, node3])
    );
    const node2 = this.#memberClasses.get(name);
    return node2 ? sourceClass(this.#world, node2) : null;
  }
  #indexMethods() {
    const methods = /* @__PURE__ */ new Map();
    for (const member of this.declaration.members) {
      if (member.kind === "MethodDeclaration") append(methods, member.name, declaredMethod(this.#world, member));
    }
    const generated = [
      ...lombokMethods(this.#world, this.declaration),
      ...implicitMethods(this.#world, this.declaration)
    ];
    for (const method of generated) {
      if (!methods.get(method.name)?.some((other) => other.arity === method.arity && method.name !== "<init>"))
        append(methods, method.name, method);
    }
    return methods;
  }
};
function topLevelClass(world, packageName, name, from) {
  const declaration = conventionalClass(world, packageName, name, from);
  if (declaration) return sourceClass(world, declaration);
  const inJdk = jdkClass(world, `${packageName}.${name}`);
  if (inJdk) return inJdk;
  const misplaced = packageName.startsWith("java.") ? null : misplacedClass(world, packageName, name, from);
  if (misplaced) return sourceClass(world, misplaced);
  return isInLibraryTables(packageName, name) ? libraryClass(world, packageName, name) : null;
}
function outermostClass(world, parts, from) {
  for (let index = parts.length > 1 && !startsUpperCase(parts[0] ?? "") ? 1 : 0; index < parts.length; index++) {
    const found = topLevelClass(world, parts.slice(0, index).join("."), parts[index] ?? "", from);
    if (found) return [found, parts.slice(index + 1)];
  }
  return null;
}
function findClass(world, name, from) {
  const [outer, members] = outermostClass(world, name.split("."), from) ?? [null, []];
  return members.reduce((found, member) => found && memberClassOf(world, found, member), outer);
}
function namedClass(world, name, from) {
  const parts = name.split(".");
  const [outer, members] = outermostClass(world, parts, from) ?? absentOutermostClass(world, parts);
  return members.reduce((found, member) => namedMemberClass(world, found, member), outer);
}
function namedMemberClass(world, outer, name) {
  return memberClassOf(world, outer, name) ?? assumedMemberClass(world, outer, name);
}
function absentOutermostClass(world, parts) {
  const capital = parts.findIndex(startsUpperCase);
  const index = capital < 0 ? parts.length - 1 : capital;
  return [libraryClass(world, parts.slice(0, index).join("."), parts[index] ?? ""), parts.slice(index + 1)];
}
function startsUpperCase(name) {
  return new RegExp("^\\p{Lu}", "u").test(name);
}
var binaryClass = memo(
  (world, binaryName2) => namedClass(world, binaryName2.replaceAll("$", "."), "")
);
var langType = memo((world, name) => use(binaryClass(world, `java.lang.${name}`)));
function objectType(world) {
  return langType(world, "Object");
}
var hierarchies = perWorld(() => /* @__PURE__ */ new Map());
function hierarchyOf(world, symbol) {
  const known = hierarchies(world).get(symbol);
  if (known) return known;
  const found = /* @__PURE__ */ new Set([symbol]);
  for (const each of found) {
    for (const supertype of each.supertypes) if (!isObject(supertype)) found.add(supertype);
  }
  if (!isObject(symbol)) found.add(objectType(world).class);
  const hierarchy = [...found];
  if (!hierarchy.some(isResolvingSupertypes)) hierarchies(world).set(symbol, hierarchy);
  return hierarchy;
}
function isObject(symbol) {
  return symbol.simpleName === "Object" && symbol.packageName === "java.lang";
}
function isSubclass(world, symbol, of) {
  return symbol === of || isObject(of) || hierarchyOf(world, symbol).some((each) => sameClass(each, of));
}
function hasSupertypeNamed(world, symbol, name) {
  return isNamed(symbol, name) || hierarchyOf(world, symbol).some((each) => isNamed(each, name));
}
function inheritsUnknown(world, symbol) {
  return hierarchyOf(world, symbol).some((each) => each.isOpen);
}
function isRaw(type) {
  return type.arguments.length === 0 && type.class.typeParameters.length > 0;
}
function bindingsOf(type) {
  const bindings = /* @__PURE__ */ new Map();
  type.class.typeParameters.forEach((parameter, index) => {
    const argument = isRaw(type) ? erasure(parameter) : type.arguments[index] ?? unknownType;
    const isUnbounded = isWildcard(argument) && isUseOf(argument.bound, "java.lang.Object");
    bindings.set(parameter, isUnbounded ? wildcard(erasure(parameter), argument.lower) : argument);
  });
  return bindings;
}
function asSupertype(world, type, target) {
  if (sameClass(type.class, target)) return type;
  if (!isSubclass(world, type.class, target)) return null;
  if (target.typeParameters.length === 0 && !target.isOpen) return use(target);
  const seen = /* @__PURE__ */ new Map([[type.class, type]]);
  for (const each of seen.values()) {
    const bindings = bindingsOf(each);
    for (const declared of each.class.genericSupertypes) {
      if (seen.has(declared.class)) continue;
      const typeArguments = declared.arguments.map(
        (argument) => substitute(argument, (variable) => bindings.get(variable))
      );
      const supertype = use(declared.class, isRaw(each) ? [] : typeArguments);
      if (sameClass(declared.class, target)) return supertype;
      seen.set(declared.class, supertype);
    }
  }
  return null;
}
function memberBindings(world, receiver, owner) {
  if (owner.typeParameters.length === 0) return /* @__PURE__ */ new Map();
  const unknowns = owner.typeParameters.map(() => unknownType);
  return bindingsOf(asSupertype(world, receiver, owner) ?? use(owner, unknowns));
}
function nameOf(node2) {
  return node2.kind === "MethodCall" || node2.kind === "MethodReference" ? node2.name : "<init>";
}
var lookupOf = query((world, node2) => {
  const name = nameOf(node2);
  const receivers = receiversOf(world, node2);
  if (receivers.length === 0) return null;
  return { name, receivers, methods: [...new Set(receivers.flatMap((type) => methodsOf(world, type.class, name)))] };
}, null);
function receiversOf(world, node2) {
  switch (node2.kind) {
    case "MethodCall":
    case "MethodReference": {
      if (!node2.target) return node2.kind === "MethodCall" ? unqualifiedReceivers(world, node2) : [];
      const type = targetType(world, node2.target);
      if (upperBound(type).kind === "array") return node2.name === "<init>" ? [] : [objectType(world)];
      const bounds = classBounds(type);
      const having = bounds.length > 1 ? bounds.filter((bound) => knows(world, bound, node2.name)) : [];
      return having.length > 0 ? having : bounds;
    }
    case "New":
      return classBounds(typeOf(world, node2.type) ?? unknownType);
    case "ConstructorCall":
    case "EnumConstant": {
      const around = classAround(world, node2);
      if (!around) return [];
      const symbol = sourceClass(world, around);
      return node2.kind === "ConstructorCall" && node2.keyword === "super" ? symbol.genericSupertypes.slice(0, 1) : [ownType(symbol)];
    }
  }
}
function targetType(world, target) {
  const named = isName(target) && classNamedBy(world, target);
  return named ? use(named) : typeOf(world, target) ?? unknownType;
}
function knows(world, type, name) {
  return methodsOf(world, type.class, name).length > 0 || libraryReturnType(world, type, name) !== null;
}
function unqualifiedReceivers(world, call) {
  const { name } = call;
  const enclosing = classesAround(world, call).map((declaration) => ownType(sourceClass(world, declaration)));
  const innermost = enclosing.find((type) => knows(world, type, name));
  if (innermost) return [innermost];
  const imports = importsOf(world, unitAround(world, call));
  const isOpen = (type) => inheritsUnknown(world, type.class);
  const hasStatic = (type) => methodsOf(world, type.class, name).some(({ isStatic }) => isStatic) || libraryReturnType(world, type, name) !== null;
  const single = imports.staticOwnersOf(name).map((owner) => use(owner)).filter((type) => hasStatic(type) || isOpen(type));
  if (single.length > 0) return single;
  const onDemand = imports.staticOwnersOnDemand().map((owner) => use(owner));
  const having = onDemand.filter(hasStatic);
  return having.length > 0 ? having : [...enclosing, ...onDemand].filter(isOpen);
}
var calleeOf = query((world, node2) => {
  const lookup = lookupOf(world, node2);
  const [first] = lookup?.receivers ?? [];
  if (!lookup || !first) return null;
  const { name, receivers } = lookup;
  const methods = lookup.methods.filter((method2) => isAccessible(world, method2, first.class, node2));
  const isInferred = node2.kind === "New" ? node2.type.isDiamond : node2.kind === "MethodReference";
  const seenAs = isInferred && name === "<init>" ? use(first.class) : first;
  const candidates = node2.kind === "MethodReference" ? referenced(world, node2, seenAs, methods) : called(world, seenAs, methods, node2.arguments);
  const [only, another] = candidates;
  const method = only && !another && !mayBeLibraryOverload(world, node2, first, only) ? only : null;
  const receiverType = (method && receivers.find((type) => isSubclass(world, type.class, method.owner))) ?? first;
  const possible = method ? [receiverType] : receivers;
  return {
    name,
    receiver: receiverType.class,
    receivers: possible.map((type) => type.class),
    receiverType,
    method,
    candidates
  };
}, null);
function isAccessible(world, method, receiver, at) {
  const { access, owner } = method;
  if (access === "public") return true;
  const unit = unitAround(world, at);
  if (access === "private") return owner.declaration !== null && unitAround(world, owner.declaration) === unit;
  if (owner.packageName === packageOf(unit)) return true;
  if (access === "package") return false;
  if (method.name === "<init>") return at.kind === "ConstructorCall" || at.kind === "New" && at.body !== null;
  const isOnSuper = (at.kind === "MethodCall" || at.kind === "MethodReference") && at.target?.kind === "Super";
  return classesAround(world, at).some((declaration) => {
    const heir = sourceClass(world, declaration);
    return isSubclass(world, heir, owner) && (method.isStatic || isOnSuper || isSubclass(world, receiver, heir));
  });
}
function called(world, receiver, methods, args) {
  const byArity = withoutOverridden(
    world,
    receiver.class,
    methods.filter((method) => takes(method, args.length))
  );
  const isSettled = byArity.length === 1 && (byArity[0]?.name === "<init>" || !inheritsUnknown(world, receiver.class));
  return isSettled ? byArity : applicable(world, receiver, byArity, args);
}
function isOnType(world, { target }) {
  return isName(target) ? classNamedBy(world, target) !== null : target.kind === "ClassType" || target.kind === "ArrayType";
}
function referenced(world, node2, receiver, methods) {
  const distinct = withoutOverridden(world, receiver.class, methods);
  const types = distinct.length > 1 && functionTypeOf(world, targetTypeOf(world, node2))?.parameterTypes;
  if (!types) return distinct;
  if (node2.name === "<init>" || !isOnType(world, node2)) return called(world, receiver, distinct, types);
  const statics = distinct.filter((method) => method.isStatic && takes(method, types.length));
  const unbound = distinct.filter((method) => !method.isStatic && types.length > 0 && takes(method, types.length - 1));
  const [self = unknownType, ...rest] = types;
  const mayBeUnbound = self.kind !== "primitive";
  return [
    ...applicable(world, receiver, statics, types),
    ...mayBeUnbound ? applicable(world, receiver, unbound, rest) : []
  ];
}
function mayBeLibraryOverload(world, node2, receiver, method) {
  return node2.kind === "MethodCall" && method.access !== "private" && method.declaration === memberAt(world, node2) && inheritsUnknown(world, receiver.class) && fitOf(world, receiver, method, node2.arguments, "boxing") !== "yes";
}
function matches(world, node2, patterns) {
  const name = isName(node2) ? node2.name : nameOf(node2);
  if (patterns.names?.has(name) === false) return false;
  const named = patterns.all.filter(({ member }) => member === null || (0, import_chunk_WBNUR6UG.nameMatches)(member, name));
  return named.some(
    (pattern) => isName(node2) ? matchesField(world, node2, pattern) : matchesCall(world, node2, pattern)
  );
}
function classMatches(symbol, pattern) {
  if (typeof pattern === "string") return isNamed(symbol, pattern);
  return symbol.possibleNames?.every((name) => pattern.test(name)) ?? pattern.test(symbol.name);
}
function isReachedThrough(world, receiver, owner, pattern) {
  if (classMatches(owner, pattern)) return true;
  return hierarchyOf(world, receiver).some((each) => classMatches(each, pattern) && isSubclass(world, each, owner));
}
function mayDeclare(world, receiver, pattern) {
  const isExact = typeof pattern.owner === "string" && typeof pattern.member === "string";
  return hierarchyOf(world, receiver).some(
    (each) => classMatches(each, pattern.owner) && (each.isOpen || isExact || each === receiver)
  );
}
function matchesField(world, node2, pattern) {
  if (pattern.parameters !== null) return false;
  const meaning = meaningOf(world, node2);
  if (meaning.kind === "class") return false;
  if (meaning.kind === "unknown") {
    return typeof pattern.member === "string" && meaning.owners.some((owner) => mayDeclare(world, owner, pattern));
  }
  const { variable, receiver } = meaning;
  if (!variable.owner || !receiver) return false;
  if (variable.owner.isOpen && !variable.declaration) return mayDeclare(world, receiver.class, pattern);
  return isReachedThrough(world, receiver.class, variable.owner, pattern.owner);
}
function matchesCall(world, node2, pattern) {
  const isConstructor = nameOf(node2) === "<init>";
  const related = (receiver) => isConstructor ? [receiver] : hierarchyOf(world, receiver);
  const isRelated = lookupOf(world, node2)?.receivers.some(
    (type) => related(type.class).some((each) => classMatches(each, pattern.owner))
  );
  if (!isRelated) return false;
  if (isConstructor && pattern.parameters === null) return true;
  const callee = calleeOf(world, node2);
  if (!callee) return false;
  if (callee.candidates.length > 0)
    return callee.candidates.every((method) => matchesMethod(world, callee, method, pattern));
  if (callee.receivers.length > 1 && typeof pattern.member !== "string") return false;
  return callee.receivers.some((receiver) => mayDeclare(world, receiver, pattern)) && argumentsFit(world, node2, pattern);
}
function matchesMethod(world, callee, method, pattern) {
  const { owner, parameters } = pattern;
  const fits = ({ parameterTypes }) => parameters === null || parameters.length === parameterTypes.length && parameterTypes.every((type, index) => typeMatches(type, parameters[index] ?? ""));
  const isNamedBy = (each) => isReachedThrough(world, callee.receiver, each.owner, owner) && fits(each);
  if (isNamedBy(method) || overriddenBy(world, method).some(isNamedBy)) return true;
  if (method.isStatic || method.access === "private") return false;
  return hierarchyOf(world, callee.receiver).some((each) => {
    if (!classMatches(each, owner) || !fits(method)) return false;
    if (each.isOpen) return typeof pattern.member === "string" || isMarkedOverride(method);
    return each.isInterface && !isSubclass(world, method.owner, each) && each.methodsNamed(method.name).some(({ arity }) => arity === method.arity);
  });
}
function isMarkedOverride({ declaration }) {
  return declaration?.annotations.some(({ type }) => type.name === "Override") ?? false;
}
function typeMatches(type, pattern) {
  if ((0, import_chunk_WBNUR6UG.nameMatches)(pattern, erasedName(type))) return true;
  if (typeof pattern !== "string") return pattern.source === "^[^.]*$";
  const bound = upperBound(type);
  if (bound.kind === "array") return pattern.endsWith("[]") && typeMatches(bound.element, pattern.slice(0, -2));
  return bound.kind === "class" && isNamed(bound.class, pattern);
}
function typeNamed(world, name) {
  if (name.endsWith("[]")) return arrayOf(typeNamed(world, name.slice(0, -2)));
  const keyword = primitiveNames.find((each) => each === name);
  const dot = name.lastIndexOf(".");
  return keyword ? primitive(keyword) : use(findClass(world, name, "") ?? libraryClass(world, name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)));
}
function argumentsFit(world, node2, { parameters }) {
  if (parameters === null) return true;
  if (node2.kind === "MethodReference") return false;
  const args = node2.arguments;
  const types = parameters.map((name) => typeof name === "string" ? typeNamed(world, name) : unknownType);
  const fit = (isSpread) => args.every((argument, index) => argumentFits(world, argument, parameterAt(types, index, isSpread), true) !== "no");
  const mayBeVarargs = types.at(-1)?.kind === "array" && args.length >= types.length - 1;
  return args.length === types.length && fit(false) || mayBeVarargs && fit(true);
}
var usesIn = memo((_, root) => {
  const byName = /* @__PURE__ */ new Map();
  (0, import_chunk_WBNUR6UG.walk)(root, (node2) => {
    if (isName(node2)) append(byName, node2.name, node2);
  });
  return { byName, byVariable: /* @__PURE__ */ new Map() };
});
function referencesTo(world, variable, unit) {
  const { declaration, role, name } = variable;
  const home = declaration && role !== "field" ? memberAt(world, declaration) : null;
  if (home && unit && (0, import_chunk_WBNUR6UG.unitOf)(home) !== unit) return [];
  const root = home ?? unit ?? (declaration && (0, import_chunk_WBNUR6UG.unitOf)(declaration));
  if (!root) return [];
  const { byName, byVariable } = usesIn(world, root);
  const resolved = byName.get(name)?.map((node2) => [variableNamedBy(world, node2), node2]) ?? [];
  if (byName.delete(name)) {
    for (const [named, node2] of resolved.sort(([, a], [, b]) => a.end - b.end)) append(byVariable, named, node2);
  }
  return byVariable.get(variable) ?? [];
}
function valueWritten(reference) {
  const { parent } = reference;
  if (parent?.kind === "Unary") return parent.operator === "++" || parent.operator === "--" ? "computed" : null;
  if (parent?.kind !== "Assignment" || parent.target !== reference) return null;
  return parent.operator === "=" ? parent.value : "computed";
}
var longestString = 1 << 20;
function truth(value) {
  return value === void 0 ? null : { type: "boolean", value };
}
function whole(type, value) {
  return value === void 0 ? null : converted({ type: "long", value: BigInt.asIntN(64, value) }, type);
}
function applyUnary(operator, operand) {
  if (operand.type === "boolean") return operator === "!" ? truth(!operand.value) : null;
  const type = promoted(operand.type);
  if (operand.type === "String" || !type) return null;
  if (operator === "+") return converted(operand, type);
  if (type === "float" || type === "double") return operator === "-" ? { type, value: -Number(operand.value) } : null;
  const value = BigInt(operand.value);
  return whole(type, operator === "-" ? -value : operator === "~" ? ~value : void 0);
}
function applyBinary(operator, left, right) {
  if (left.type === "String" || right.type === "String") {
    if (operator !== "+") return truth(compare(operator, left.value, right.value));
    const value2 = printed(left) + printed(right);
    return value2.length > longestString ? null : { type: "String", value: value2 };
  }
  if (left.type === "boolean" || right.type === "boolean") {
    return left.type === "boolean" && right.type === "boolean" ? truth(logic(operator, left.value, right.value)) : null;
  }
  const isShift = operator === "<<" || operator === ">>" || operator === ">>>";
  const type = isShift ? promoted(left.type) : promoted(left.type, right.type);
  if (type === "int" || type === "long") {
    if (right.type === "float" || right.type === "double") return null;
    const [a2, b2] = [BigInt(left.value), BigInt(right.value)];
    return truth(compare(operator, a2, b2)) ?? whole(type, integerArithmetic(operator, a2, b2, type === "int" ? 32 : 64));
  }
  if (!type) return null;
  const round = type === "float" ? Math.fround : Number;
  const [a, b] = [round(Number(left.value)), round(Number(right.value))];
  const value = decimalArithmetic(operator, a, b);
  return value === void 0 ? truth(compare(operator, a, b)) : { type, value: round(value) };
}
function compare(operator, a, b) {
  const results = {
    "==": a === b,
    "!=": a !== b,
    "<": a < b,
    ">": a > b,
    "<=": a <= b,
    ">=": a >= b
  };
  return results[operator];
}
function logic(operator, a, b) {
  if (operator === "&&" || operator === "&") return a && b;
  if (operator === "||" || operator === "|") return a || b;
  return compare(operator === "^" ? "!=" : operator, a, b);
}
function integerArithmetic(operator, a, b, bits) {
  const distance = b & BigInt(bits - 1);
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? void 0 : a / b;
    case "%":
      return b === 0n ? void 0 : a % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return a << distance;
    case ">>":
      return a >> distance;
    case ">>>":
      return BigInt.asUintN(bits, a) >> distance;
    default:
      return void 0;
  }
}
function decimalArithmetic(operator, a, b) {
  const results = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": a / b,
    "%": a % b
  };
  return results[operator];
}
function valueOf(world, node2) {
  if (node2.kind === "StringLiteral") return { type: "String", value: node2.value };
  return node2.kind === "Literal" ? literalValue(node2) : folded(world, node2);
}
function literalValue({ type, value }) {
  if (typeof value === "bigint") return { type: "long", value };
  if (typeof value === "boolean") return { type: "boolean", value };
  if (typeof value === "string") return { type: "char", value: value.charCodeAt(0) };
  return value === null ? null : converted({ type: "double", value }, type === "int" && value === 2 ** 31 ? "long" : type);
}
var folded = query((world, node2) => {
  switch (node2.kind) {
    case "Name":
    case "FieldAccess": {
      const variable = variableNamedBy(world, node2);
      return variable && valueOfVariable(world, variable);
    }
    case "Unary": {
      const operand = valueOf(world, node2.operand);
      return operand && applyUnary(node2.operator, operand);
    }
    case "Binary":
      return foldBinary(world, node2);
    case "Conditional":
      return foldConditional(world, node2);
    case "Cast":
      return asType(valueOf(world, node2.operand), node2.type);
    default:
      return null;
  }
}, null);
function asType(value, type) {
  return value && type?.kind === "PrimitiveType" ? converted(value, type.name) : value;
}
function foldBinary(world, { operator, operands }) {
  let result = null;
  for (const operand of operands) {
    const value = valueOf(world, operand);
    result = value && result ? applyBinary(operator, result, value) : value;
    if (!result) return null;
  }
  return result;
}
function foldConditional(world, node2) {
  const condition = valueOf(world, node2.condition);
  const whenTrue = condition && valueOf(world, node2.whenTrue);
  const whenFalse = whenTrue && valueOf(world, node2.whenFalse);
  if (!whenFalse || condition.type !== "boolean") return null;
  const chosen = condition.value ? whenTrue : whenFalse;
  if (whenTrue.type === whenFalse.type) return chosen;
  const type = promoted(whenTrue.type, whenFalse.type);
  const [char, other] = whenTrue.type === "char" ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  const staysChar = char.type === "char" && other.type === "int" && other.value === (other.value & 65535);
  return type && converted(chosen, staysChar ? "char" : type);
}
var valueOfVariable = query((world, variable) => {
  const { declaration } = variable;
  if (!declaration) return variable.value ?? null;
  if (declaration.kind !== "Variable" || declaration.parent?.kind !== "VariableDeclaration") return null;
  const source = soleValue(world, variable, declaration);
  return source && asType(valueOf(world, source), declaration.parent.type);
}, null);
function soleValue(world, variable, { initializer }) {
  if (variable.role === "field") return variable.isFinal ? initializer : null;
  if (initializer && (variable.isFinal || !valueOf(world, initializer))) return initializer;
  const [only, another] = [initializer, ...referencesTo(world, variable).map(valueWritten)].filter(
    (value) => value !== null
  );
  return only && only !== "computed" && !another ? only : null;
}
function locate(world, node2) {
  const member = memberAt(world, node2);
  if (!member) return { method: null, scope: null, within: null };
  const scope = scopeOf(world, member, node2);
  const local = outermostLocalClass(world, member);
  const holder = local && memberAt(world, local.parent);
  return {
    method: member.kind === "MethodDeclaration" ? scope : null,
    scope,
    within: holder && scopeOf(world, holder, local)
  };
}
function outermostLocalClass(world, member) {
  let found = null;
  for (let each = member; each; each = memberAt(world, each.parent)) {
    if (each.kind === "ClassDeclaration" && isLocal(each)) found = each;
  }
  return found;
}
function scopeOf(world, member, node2) {
  if (member.kind === "ClassDeclaration") {
    const component2 = member.components.find(({ start, end }) => start <= node2.start && node2.start < end);
    return nameOfClass(world, member) + (component2 ? `#${component2.name}` : "");
  }
  if (member.kind !== "VariableDeclaration") return memberScope(world, member);
  const variable = member.variables.findLast(({ start }) => start <= node2.start) ?? member.variables[0];
  return `${nameOfClass(world, ownerOf(member))}#${variable?.name ?? ""}`;
}
var memberScope = memo(
  (world, member) => {
    const owner = nameOfClass(world, ownerOf(member));
    if (member.kind === "Initializer") return `${owner}#${member.isStatic ? "<clinit>" : "<init>"}`;
    if (member.kind === "EnumConstant") return `${owner}#${member.name}`;
    return `${owner}#${member.name}(${parametersOf(member).map((parameter) => parameterName(world, parameter)).join(",")})`;
  }
);
function parameterName(world, { type, extraDimensions, isVarargs }) {
  return (type ? typeName(world, type) : "?") + "[]".repeat(extraDimensions + (isVarargs ? 1 : 0));
}
function typeName(world, node2) {
  if (node2.kind === "ArrayType") return typeName(world, node2.element) + "[]".repeat(node2.dimensions);
  if (node2.kind === "ClassType" && !node2.qualifier && !typeInScope(world, node2.name, node2)) {
    return importsOf(world, unitAround(world, node2)).qualifiedNameOf(node2.name);
  }
  return erasedName(resolveType(world, node2));
}
function createModel(sources) {
  const world = { sources, depth: 0 };
  return {
    locate: (node2) => locate(world, node2),
    findClass: (name, from) => findClass(world, name, from ? unitAround(world, from).file.path : ""),
    classNamed: (simpleName2, at) => classNamed(world, simpleName2, at),
    classOf: (node2) => classOf(world, node2),
    typeOf: (node2) => node2.kind === "Variable" ? typeOfVariable(world, node2) : typeOf(world, node2),
    isClass(subject, name) {
      const named = subject && "kind" in subject ? valueType(subject) : subject;
      if (named && "kind" in named) return named.kind === "class" && isNamed(named.class, name);
      return named !== null && isNamed(named, name);
    },
    isSubtype: (subject, name) => subject !== null && classesOf2(subject).some((symbol) => hasSupertypeNamed(world, symbol, name)),
    hierarchyOf: (subject) => hierarchyOf(world, subject),
    variableOf: (node2) => node2.kind === "Variable" || node2.kind === "EnumConstant" ? declaredVariable(world, node2) : variableNamedBy(world, node2),
    referencesTo: (variable, unit) => referencesTo(world, variable, unit),
    constantValue(node2) {
      const value = node2 && valueOf(world, node2);
      return value ? toConstant(value) : null;
    },
    methodOf: (declaration) => declaredMethod(world, declaration),
    overriddenBy: (method) => overriddenBy(world, method),
    calleeOf: (node2) => calleeOf(world, node2),
    targetTypeOf: (node2) => targetTypeOf(world, node2),
    matches: (node2, patterns) => matches(world, node2, patterns)
  };
}
function classesOf2(subject) {
  return "kind" in subject ? classBounds(subject).map((type) => type.class) : [subject];
}
function classOf(world, node2) {
  switch (node2.kind) {
    case "ClassDeclaration":
      return sourceClass(world, node2);
    case "Annotation":
    case "New":
    case "ClassLiteral":
      return classOf(world, node2.type);
    case "ClassType": {
      const type = typeOf(world, node2);
      return type?.kind === "class" ? type.class : null;
    }
    case "Name":
    case "FieldAccess":
      return classNamedBy(world, node2);
    default:
      return null;
  }
}
async function openProject(snapshot, config, options = {}) {
  return new SnapshotProject(snapshot, config, await (0, import_chunk_TUUS33SP.loadParser)(config.parser), options);
}
var SnapshotProject = class {
  constructor(snapshot, config, parser, options) {
    this.snapshot = snapshot;
    this.config = config;
    this.parser = parser;
    this.options = options;
    this.translation = config.translation;
    this.learned = config.learned;
    this.trees = options.trees ?? new TreeCache(0);
  }
  snapshot;
  config;
  parser;
  options;
  model = createModel(this);
  translation;
  learned;
  charactersRead = 0;
  trees;
  files = /* @__PURE__ */ new Map();
  parsedFiles = /* @__PURE__ */ new Map();
  units = /* @__PURE__ */ new Map();
  computed = /* @__PURE__ */ new Map();
  /** Like `file`, for one that is being checked: throws a `UserError` that says why it cannot be read. */
  read(path) {
    const file = this.files.get(path) ?? this.load(path);
    if (!file) throw new import_chunk_KY67RD6O.UserError("there is no such file");
    return file;
  }
  /** Like `unit`, for a file that is being checked. */
  parse(path) {
    let parsed = this.parsedFiles.get(path);
    if (!parsed) {
      const file = this.read(path);
      parsed = (0, import_chunk_JXIPXNIO.timed)(this.options.timing, "parse", () => this.trees.parse(this.parser, file));
      this.parsedFiles.set(path, parsed);
    }
    return parsed;
  }
  paths() {
    return this.snapshot.paths();
  }
  glob(patterns) {
    const endings = patterns.map((pattern) => /[\w.-]*$/.exec(pattern)?.[0] ?? "");
    const matches2 = (0, import_chunk_KU4R2DMT.globMatcher)(patterns);
    return this.paths().filter((path) => endings.some((ending) => path.endsWith(ending)) && matches2(path));
  }
  search(texts) {
    return texts.length === 0 ? [] : (0, import_chunk_JXIPXNIO.timed)(this.options.timing, "search", () => this.snapshot.search(texts, ".java"));
  }
  file(path) {
    const known = this.files.get(path);
    return known === void 0 ? orUnknown(() => this.load(path)) : known;
  }
  unit(path) {
    let unit = this.units.get(path);
    if (unit === void 0) {
      unit = orUnknown(() => this.options.checked?.has(path) ? this.parse(path).unit : this.outline(path));
      this.units.set(path, unit);
    }
    return unit;
  }
  configuredFile(path) {
    return this.config.configuredFile(path);
  }
  isTest(path) {
    return (0, import_chunk_KU4R2DMT.isTestSource)(path);
  }
  cached(compute3) {
    if (!this.computed.has(compute3)) this.computed.set(compute3, compute3(this));
    return this.computed.get(compute3);
  }
  outline(path) {
    const file = this.file(path);
    return file && (0, import_chunk_JXIPXNIO.timed)(this.options.timing, "parse other files", () => this.trees.outline(this.parser, file));
  }
  load(path) {
    const file = (0, import_chunk_JXIPXNIO.timed)(this.options.timing, "read", () => readSource(this.snapshot, this.config, path));
    this.files.set(path, file);
    this.charactersRead += file?.text.length ?? 0;
    return file;
  }
};
function readSource(snapshot, config, path) {
  const bytes2 = snapshot.read(path);
  if (!bytes2) return null;
  if (path.endsWith(".properties")) return { path, text: (0, import_chunk_MAXRYBS4.decodeProperties)(bytes2).text };
  return { path, text: (0, import_chunk_MAXRYBS4.decode)(bytes2, path.endsWith(".java") ? config.encoding : null).text };
}
function orUnknown(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof import_chunk_KY67RD6O.UserError) return null;
    throw error;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  TreeCache,
  openProject,
  orUnknown,
  readSource
});
