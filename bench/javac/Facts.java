import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.tools.ToolProvider;

/**
 * Lists what javac makes of a source folder: {@code java Facts.java <folder> <output>}. A folder with a
 * {@code module-info.java} is compiled as a patch of the JDK's module of that name. What javac cannot resolve, for
 * want of a class path, is left out.
 *
 * <pre>
 * file      path from the folder
 * method    line  column  name in javelint's notation
 * call      end offset  method called  erased type of the result
 * constant  end offset of the field's initializer  its value's UTF-16 units, in hexadecimal
 * </pre>
 */
public class Facts extends TreePathScanner<Void, Void> {
  private final JavacTask task;
  private final Trees trees;
  private final PrintWriter out;

  private Facts(JavacTask task, PrintWriter out) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.out = out;
  }

  public static void main(String[] args) throws Exception {
    var folder = Path.of(args[0]).toRealPath();
    var options = new ArrayList<>(List.of("-proc:none", "-implicit:none", "-XDshould-stop.ifError=ATTR", "-XDshould-stop.ifNoError=ATTR"));
    if (Files.exists(folder.resolve("module-info.java"))) options.addAll(List.of("--patch-module", folder.getFileName() + "=" + folder));
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var paths = Files.walk(folder);
        var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        var out = new PrintWriter(args[1], StandardCharsets.UTF_8)) {
      var sources = paths.filter(path -> path.toString().endsWith(".java") && !path.endsWith("module-info.java")).sorted().toList();
      var task = (JavacTask) compiler.getTask(null, files, problem -> {}, options, null, files.getJavaFileObjectsFromPaths(sources));
      var units = task.parse();
      task.analyze();
      for (var unit : units) {
        out.print("file\t" + folder.relativize(Path.of(unit.getSourceFile().toUri())).toString().replace('\\', '/') + "\n");
        new Facts(task, out).scan(unit, null);
      }
    }
  }

  @Override
  public Void visitMethod(MethodTree tree, Void unused) {
    if (endOf(tree) < 0) return null;
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method) {
      var unit = getCurrentPath().getCompilationUnit();
      var start = trees.getSourcePositions().getStartPosition(unit, tree);
      var line = unit.getLineMap().getLineNumber(start);
      // The line map's own columns expand tabs.
      write("method", line, start - unit.getLineMap().getStartPosition(line) + 1, nameOf(method));
    }
    return super.visitMethod(tree, unused);
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
    writeCall(tree);
    return super.visitMethodInvocation(tree, unused);
  }

  @Override
  public Void visitNewClass(NewClassTree tree, Void unused) {
    if (tree.getClassBody() == null) writeCall(tree);
    return super.visitNewClass(tree, unused);
  }

  @Override
  public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
    writeCall(tree);
    return super.visitMemberReference(tree, unused);
  }

  @Override
  public Void visitVariable(VariableTree tree, Void unused) {
    if (tree.getInitializer() != null && trees.getElement(getCurrentPath()) instanceof VariableElement variable && variable.getConstantValue() != null) {
      var value = variable.getConstantValue() instanceof Float narrow ? narrow.doubleValue() : variable.getConstantValue();
      var units = value.toString().chars().mapToObj("%04x"::formatted).collect(Collectors.joining());
      write("constant", endOf(tree.getInitializer()), units);
    }
    return super.visitVariable(tree, unused);
  }

  private void writeCall(ExpressionTree tree) {
    if (endOf(tree) >= 0 && trees.getElement(getCurrentPath()) instanceof ExecutableElement method && isOrdinary(method)) {
      write("call", endOf(tree), nameOf(method), nameOf(trees.getTypeMirror(getCurrentPath())));
    }
  }

  /** Not a member of javac's made-up class of arrays, nor one that takes its signature from each call. */
  private boolean isOrdinary(ExecutableElement method) {
    var isPolymorphic = method.isVarArgs() && method.getModifiers().contains(Modifier.NATIVE);
    return !isPolymorphic && !nameOf(method).startsWith("Array#");
  }

  private void write(Object... columns) {
    var line = Arrays.stream(columns).map(String::valueOf).collect(Collectors.joining("\t"));
    if (!line.contains("?")) out.print(line + "\n");
  }

  private long endOf(Tree tree) {
    return trees.getSourcePositions().getEndPosition(getCurrentPath().getCompilationUnit(), tree);
  }

  private String nameOf(ExecutableElement method) {
    var parameters = ((ExecutableType) method.asType()).getParameterTypes().stream().map(this::nameOf).collect(Collectors.joining(","));
    var owner = method.getEnclosingElement() instanceof TypeElement type ? nameOf(type) : "?";
    return owner + "#" + method.getSimpleName() + "(" + parameters + ")";
  }

  private String nameOf(TypeMirror type) {
    if (type == null) return "?";
    return switch (type.getKind()) {
      case ARRAY -> nameOf(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED -> nameOf((TypeElement) ((DeclaredType) type).asElement());
      case TYPEVAR, INTERSECTION -> nameOf(task.getTypes().erasure(type));
      default -> type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID ? type.getKind().name().toLowerCase(Locale.ROOT) : "?";
    };
  }

  private String nameOf(TypeElement type) {
    Element outer = type;
    while (outer instanceof TypeElement each && each.getNestingKind() == NestingKind.MEMBER) outer = outer.getEnclosingElement();
    var hasQualifiedName = outer instanceof TypeElement top && top.getNestingKind() == NestingKind.TOP_LEVEL;
    return (hasQualifiedName ? type.getQualifiedName() : task.getElements().getBinaryName(type)).toString();
  }
}
