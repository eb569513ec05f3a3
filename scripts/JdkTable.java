import com.sun.source.util.JavacTask;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/**
 * Writes the table of the JDK that runs it: {@code java scripts/JdkTable.java src/semantic/jdk/jdk.txt}.
 *
 * <p>Lines are sorted, columns are split by tabs, and lists by spaces.
 *
 * <pre>
 * module   /name  exported packages  modules required transitively
 * package  name.
 * class    binary name  flags  type parameters  supertypes  member classes  member  member …
 * member   name:flags|returned|parameters|type parameters;next overload…   or   =name:flags|type|constant
 * flags    p protected, h hidden (not public), s static, f final, a abstract, v varargs,
 *          i interface, e enum, o open (its members are left out)
 * type     int   String (java.lang)   .List (same package)   java.util.Map$Entry&lt;'K,*&gt;
 *          'T (variable)   [int (array)   * +Bound -Bound (wildcards)   T&amp;Bound&amp;Bound (type parameter)
 * </pre>
 */
public class JdkTable {
  /** Besides the {@code java.*} modules. */
  private static final Set<String> WITH_MEMBERS = Set.of("jdk.httpserver", "jdk.net");

  private final Elements elements;
  private final SortedMap<String, String> rows = new TreeMap<>();

  private JdkTable(Elements elements) {
    this.elements = elements;
  }

  public static void main(String[] args) throws Exception {
    var options = List.of("--add-modules", "ALL-SYSTEM", "--enable-preview", "--source", "" + Runtime.version().feature());
    var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    var table = new JdkTable(task.getElements());
    table.elements.getTypeElement("java.lang.Object");
    table.elements.getAllModuleElements().stream().filter(module -> !module.isUnnamed()).toList().forEach(table::addModule);
    var text = new StringBuilder();
    table.rows.forEach((key, row) -> text.append(key).append('\t').append(row.stripTrailing()).append('\n'));
    Files.writeString(Path.of(args[0]), text);
  }

  private void addModule(ModuleElement module) {
    var packages = ElementFilter.exportsIn(module.getDirectives()).stream()
        .filter(export -> export.getTargetModules() == null).map(export -> export.getPackage()).toList();
    var required = ElementFilter.requiresIn(module.getDirectives()).stream()
        .filter(requires -> requires.isTransitive()).map(requires -> requires.getDependency()).toList();
    if (packages.isEmpty() && required.isEmpty()) return;
    rows.put("/" + module.getQualifiedName(), sortedNames(packages) + "\t" + sortedNames(required));
    for (var exported : packages) {
      rows.put(exported.getQualifiedName() + ".", "");
      ElementFilter.typesIn(exported.getEnclosedElements()).stream().filter(JdkTable::isApi).forEach(this::addClass);
    }
  }

  private void addClass(TypeElement type) {
    var key = elements.getBinaryName(type).toString();
    if (rows.containsKey(key)) return;
    var module = elements.getModuleOf(type).getQualifiedName().toString();
    var isOpen = !module.startsWith("java.") && !WITH_MEMBERS.contains(module);
    var home = elements.getPackageOf(type);
    var supertypes = new ArrayList<TypeMirror>(type.getInterfaces());
    if (type.getSuperclass().getKind() == TypeKind.DECLARED) supertypes.addFirst(type.getSuperclass());
    var members = type.getEnclosedElements().stream().filter(JdkTable::isApi).toList();
    var memberClasses = ElementFilter.typesIn(type.getEnclosedElements()).stream()
        .filter(member -> isApi(member) || hidesInherited(member, supertypes)).toList();

    var columns = new ArrayList<String>();
    columns.add(access(type) + flag(type.getKind().isInterface(), "i") + flag(type.getKind() == ElementKind.ENUM, "e") + flag(isOpen, "o"));
    columns.add(typeParameters(type, home));
    columns.add(join(supertypes, " ", supertype -> notation(supertype, home)));
    columns.add(join(memberClasses, " ", member -> member.getSimpleName().toString()));
    if (!isOpen) columns.addAll(memberColumns(members, home));
    rows.put(key, String.join("\t", columns));

    memberClasses.forEach(this::addClass);
    // A hidden supertype, such as StringBuilder's, still passes on its public members.
    supertypes.forEach(supertype -> addClass((TypeElement) ((DeclaredType) supertype).asElement()));
  }

  /** Because of its own {@code Entry}, a subclass of {@code TreeMap} does not inherit {@code Map.Entry}. */
  private boolean hidesInherited(TypeElement member, List<TypeMirror> supertypes) {
    return supertypes.stream()
        .flatMap(supertype -> elements.getAllMembers((TypeElement) ((DeclaredType) supertype).asElement()).stream())
        .anyMatch(inherited -> inherited instanceof TypeElement && isApi(inherited) && inherited.getSimpleName().equals(member.getSimpleName()));
  }

  private List<String> memberColumns(List<? extends Element> members, PackageElement home) {
    var byName = new LinkedHashMap<String, String>();
    for (var member : members) {
      if (member instanceof ExecutableElement method) {
        byName.merge(method.getSimpleName().toString(), method(method, home), (a, b) -> a + ";" + b);
      } else if (member instanceof VariableElement field) {
        byName.put("=" + field.getSimpleName(), field(field, home));
      }
    }
    return byName.entrySet().stream().map(entry -> entry.getKey() + ":" + entry.getValue()).toList();
  }

  private String method(ExecutableElement method, PackageElement home) {
    return String.join("|",
        access(method) + flag(method, Modifier.STATIC, "s") + flag(method, Modifier.ABSTRACT, "a") + flag(method.isVarArgs(), "v"),
        method.getKind() == ElementKind.CONSTRUCTOR ? "" : notation(method.getReturnType(), home),
        join(method.getParameters(), " ", parameter -> notation(parameter.asType(), home)),
        typeParameters(method, home)).replaceAll("\\|+$", "");
  }

  private String field(VariableElement field, PackageElement home) {
    var flags = access(field) + flag(field, Modifier.STATIC, "s") + flag(field, Modifier.FINAL, "f");
    return flags + "|" + notation(field.asType(), home) + switch (field.getConstantValue()) {
      case null -> "";
      case Character character -> "|" + (int) character;
      case String text -> "|\"" + text.chars().mapToObj(JdkTable::jsonCharacter).collect(Collectors.joining()) + "\"";
      case Object value -> "|" + value;
    };
  }

  private static String jsonCharacter(int unit) {
    return unit < ' ' || unit > '~' || "\"\\|".indexOf(unit) >= 0 ? "\\u%04x".formatted(unit) : Character.toString(unit);
  }

  private String typeParameters(Parameterizable owner, PackageElement home) {
    return join(owner.getTypeParameters(), " ", parameter ->
        parameter.getSimpleName() + join(parameter.getBounds(), "", bound -> "&" + notation(bound, home)).replaceAll("^&Object$", ""));
  }

  private String notation(TypeMirror type, PackageElement home) {
    return switch (type.getKind()) {
      case ARRAY -> "[" + notation(((ArrayType) type).getComponentType(), home);
      case TYPEVAR -> "'" + ((TypeVariable) type).asElement().getSimpleName();
      case WILDCARD -> wildcard((WildcardType) type, home);
      case DECLARED -> declared((DeclaredType) type, home);
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private String wildcard(WildcardType type, PackageElement home) {
    if (type.getExtendsBound() != null) return "+" + notation(type.getExtendsBound(), home);
    return type.getSuperBound() == null ? "*" : "-" + notation(type.getSuperBound(), home);
  }

  private String declared(DeclaredType type, PackageElement home) {
    var name = elements.getBinaryName((TypeElement) type.asElement()).toString();
    var owner = elements.getPackageOf(type.asElement());
    var dot = name.lastIndexOf('.');
    if (owner.getQualifiedName().contentEquals("java.lang")) name = name.substring(dot + 1);
    else if (owner.equals(home)) name = name.substring(dot);
    var arguments = join(type.getTypeArguments(), ",", argument -> notation(argument, home));
    return arguments.isEmpty() ? name : name + "<" + arguments + ">";
  }

  private static boolean isApi(Element element) {
    return !access(element).equals("h");
  }

  private static String access(Element element) {
    var modifiers = element.getModifiers();
    return modifiers.contains(Modifier.PUBLIC) ? "" : modifiers.contains(Modifier.PROTECTED) ? "p" : "h";
  }

  private static String flag(Element element, Modifier modifier, String letter) {
    return flag(element.getModifiers().contains(modifier), letter);
  }

  private static String flag(boolean isSet, String letter) {
    return isSet ? letter : "";
  }

  private static String sortedNames(List<? extends QualifiedNameable> named) {
    return named.stream().map(each -> each.getQualifiedName().toString()).sorted().collect(Collectors.joining(" "));
  }

  private static <T> String join(List<? extends T> items, String separator, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(separator));
  }
}
