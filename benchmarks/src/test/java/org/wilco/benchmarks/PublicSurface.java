package org.wilco.benchmarks;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.wilco.cli.Wilco;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What a program can rely on in the Wilco that is on the class path, as facts about each public
 * type and each command. The facts are so worded that a compatible change only adds to them, except
 * for those that begin with {@link #DEMAND}, which it only takes away.
 *
 * <p>{@link #main} prints the list that a release checks in.
 */
final class PublicSurface {
  /** Begins a fact that asks something of the user: an abstract method, or a required argument. */
  static final String DEMAND = "requires ";

  private static final Pattern NOT_PROMISED =
      Pattern.compile(".*\\.internal\\..*|org\\.wilco\\.(antlr|benchmarks|testing)\\..*");

  private PublicSurface() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    for (SortedMap<String, SortedSet<String>> part : List.of(commands(), types())) {
      part.forEach(
          (subject, facts) -> {
            System.out.println(subject);
            facts.forEach(fact -> System.out.println("  " + fact));
          });
    }
  }

  static SortedMap<String, SortedSet<String>> types() {
    SortedMap<String, SortedSet<String>> types = new TreeMap<>();
    for (JavaClass found :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.wilco")) {
      if (found.getModifiers().stream().anyMatch(m -> m.name().matches("PUBLIC|PROTECTED"))
          && !NOT_PROMISED.matcher(found.getName()).matches()
          && isVisible(found.reflect())) {
        types.put(found.getName(), factsOf(found.reflect()));
      }
    }
    return types;
  }

  static SortedSet<String> factsOf(Class<?> type) {
    List<String> facts = new ArrayList<>();
    boolean open = isOpen(type);
    facts.add("is " + kind(type) + typeParameters(type.getTypeParameters()));
    if (open) {
      facts.add("is open to subtypes");
    }
    if (type.isRecord()) {
      facts.add(
          Arrays.stream(type.getRecordComponents())
              .map(part -> part.getName())
              .collect(joining(", ", "has components (", ")")));
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        boolean callable =
            Modifier.isPublic(constructor.getModifiers())
                && !Modifier.isAbstract(type.getModifiers());
        facts.add((callable ? "new" : "super") + parameters(constructor));
      }
    }
    Set<String> inherited = new TreeSet<>();
    for (Class<?> owner : lineage(type)) {
      addSupertypes(owner, facts);
      if (owner.getName().startsWith("org.wilco.")) {
        addFields(owner, facts);
        addMethods(type, owner, open, inherited, facts);
      }
    }
    if (open) {
      Arrays.stream(type.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> facts.add(DEMAND + method.getName() + parameters(method)));
    }
    facts.replaceAll(fact -> fact.replaceAll("\\b(java\\.(lang|util)|org\\.wilco)\\.", ""));
    return new TreeSet<>(facts);
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "an interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "an enum" : "a record";
    }
    return "a class";
  }

  private static boolean isOpen(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(constructor -> isVisible(constructor.getModifiers())));
  }

  /** The type and all above it, the nearest first. */
  private static Set<Class<?>> lineage(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
    if (type.getSuperclass() != null) {
      all.addAll(lineage(type.getSuperclass()));
    }
    Arrays.stream(type.getInterfaces()).forEach(each -> all.addAll(lineage(each)));
    return all;
  }

  private static void addSupertypes(Class<?> owner, List<String> facts) {
    if (owner == Enum.class) {
      return;
    }
    Class<?> parent = owner.getSuperclass();
    if (parent != null
        && isVisible(parent)
        && !List.of(Object.class, Record.class, Enum.class).contains(parent)) {
      facts.add("extends " + owner.getGenericSuperclass().getTypeName());
    }
    for (int i = 0; i < owner.getInterfaces().length; i++) {
      if (isVisible(owner.getInterfaces()[i])) {
        facts.add("extends " + owner.getGenericInterfaces()[i].getTypeName());
      }
    }
  }

  private static void addFields(Class<?> owner, List<String> facts) {
    for (Field field : owner.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        String named = field.getName() + ": " + field.getGenericType().getTypeName();
        facts.add(access(field.getModifiers()) + named);
        if (!Modifier.isFinal(field.getModifiers())) {
          facts.add("lets a program set " + field.getName());
        }
      }
    }
  }

  private static void addMethods(
      Class<?> type, Class<?> owner, boolean open, Set<String> inherited, List<String> facts) {
    for (Method method : owner.getDeclaredMethods()) {
      int modifiers = method.getModifiers();
      String call = method.getName() + parameters(method);
      boolean outOfReach = owner != type && owner.isInterface() && Modifier.isStatic(modifiers);
      boolean ofEveryObject = call.matches("toString\\(\\)|hashCode\\(\\)|equals\\(.*Object\\)");
      if (!isVisible(modifiers) || method.isSynthetic() || outOfReach || ofEveryObject) {
        continue;
      }
      facts.add(access(modifiers) + call + ": " + method.getGenericReturnType().getTypeName());
      if (inherited.add(call) && open && !type.isInterface()) {
        if (!Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers)) {
          facts.add("lets a subtype override " + call);
        }
        if (Modifier.isAbstract(modifiers)) {
          facts.add(DEMAND + call);
        }
      }
    }
  }

  private static String access(int modifiers) {
    return (Modifier.isProtected(modifiers) ? "protected " : "")
        + (Modifier.isStatic(modifiers) ? "static " : "");
  }

  private static String parameters(Executable call) {
    String checked =
        Arrays.stream(call.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .map(Class::getName)
            .sorted()
            .collect(joining(", "));
    return typeParameters(call.getTypeParameters())
        + Arrays.stream(call.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(joining(", ", "(", call.isVarArgs() ? "...)" : ")"))
            .replace("[]...", "...")
        + (checked.isEmpty() ? "" : " throws " + checked);
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(each -> each.getName() + " extends " + each.getBounds()[0].getTypeName())
            .collect(joining(", ", "<", ">"));
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  static SortedMap<String, SortedSet<String>> commands() throws ReflectiveOperationException {
    Method factory = Wilco.class.getDeclaredMethod("commandLine", String[].class);
    factory.setAccessible(true);
    SortedMap<String, SortedSet<String>> commands = new TreeMap<>();
    addCommand((CommandLine) factory.invoke(null, (Object) new String[0]), commands);
    return commands;
  }

  private static void addCommand(CommandLine line, SortedMap<String, SortedSet<String>> commands) {
    SortedSet<String> facts = new TreeSet<>();
    for (OptionSpec option : line.getCommandSpec().options()) {
      Arrays.stream(option.names()).forEach(name -> addArgument(name, option, facts));
    }
    for (PositionalParamSpec place : line.getCommandSpec().positionalParameters()) {
      addArgument("argument " + (place.index().min() + 1), place, facts);
    }
    commands.put(line.getCommandSpec().qualifiedName(), facts);
    line.getSubcommands().values().forEach(each -> addCommand(each, commands));
  }

  private static void addArgument(String name, ArgSpec argument, Set<String> facts) {
    if (argument.isOption() && argument.arity().min() == 0) {
      facts.add(name);
    }
    if (argument.arity().max() > 0) {
      facts.add(name + " VALUE");
    }
    if (argument.isMultiValue()) {
      facts.add(name + " may be repeated");
    }
    if (argument.required() && argument.group() == null) {
      facts.add(DEMAND + name);
    }
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(value -> facts.add(name + " " + value));
    }
  }
}
