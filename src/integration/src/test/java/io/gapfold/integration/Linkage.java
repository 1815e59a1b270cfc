// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Resolves a jar's references to Lucene from its class files. A JVM does so only when the code is
 * reached, which a test may never do.
 */
final class Linkage {
  private final ClassLoader classPath;
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();
  private final Map<String, Set<String>> faults = new TreeMap<>();

  private Linkage(ClassLoader classPath) {
    this.classPath = classPath;
  }

  /** What does not link, by the simple name of the class or of the class and its method. */
  static Map<String, Set<String>> faults(Path jar, Path lucene) throws IOException {
    URL[] jars = {jar.toUri().toURL(), lucene.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader());
        ZipFile zip = new ZipFile(jar.toFile())) {
      Linkage linkage = new Linkage(loader);
      zip.stream()
          .map(ZipEntry::getName)
          .filter(entry -> entry.endsWith(".class"))
          .forEach(entry -> linkage.check(linkage.find(entry.replace(".class", "")).orElseThrow()));
      return linkage.faults;
    }
  }

  private void check(ClassNode type) {
    String name = type.name.substring(type.name.lastIndexOf('/') + 1);
    parents(type).forEach(parent -> checkType(name, Type.getObjectType(parent)));
    type.fields.forEach(field -> checkType(name, Type.getType(field.desc)));
    if (!isAbstract(type.access)) {
      checkImplemented(name, type);
    }
    for (MethodNode method : type.methods) {
      String place = name + "." + method.name;
      checkType(place, Type.getMethodType(method.desc));
      method.tryCatchBlocks.stream()
          .filter(block -> block.type != null)
          .forEach(block -> checkType(place, Type.getObjectType(block.type)));
      method.instructions.forEach(instruction -> checkInstruction(place, instruction));
    }
  }

  private void checkImplemented(String place, ClassNode type) {
    List<MethodNode> methods = lineage(type.name).flatMap(owner -> owner.methods.stream()).toList();
    Set<String> missing = new TreeSet<>();
    methods.stream().filter(m -> isAbstract(m.access)).forEach(m -> missing.add(m.name + m.desc));
    methods.stream()
        .filter(m -> !isAbstract(m.access))
        .forEach(m -> missing.remove(m.name + m.desc));
    missing.forEach(method -> report(place, "an implementation of " + method));
  }

  private void checkInstruction(String place, AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      checkMember(place, call.owner, call.name + call.desc, call.itf);
    } else if (instruction instanceof FieldInsnNode access) {
      checkMember(place, access.owner, access.name + access.desc, isInterface(access.owner));
    } else if (instruction instanceof TypeInsnNode use) {
      checkType(place, Type.getObjectType(use.desc));
    } else if (instruction instanceof LdcInsnNode load) {
      checkConstant(place, load.cst);
    } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
      checkType(place, Type.getMethodType(lambda.desc));
      Stream.of(lambda.bsmArgs).forEach(argument -> checkConstant(place, argument));
    }
  }

  private void checkConstant(String place, Object constant) {
    if (constant instanceof Type type) {
      checkType(place, type);
    } else if (constant instanceof Handle to) {
      checkMember(place, to.getOwner(), to.getName() + to.getDesc(), to.isInterface());
    }
  }

  private void checkType(String place, Type type) {
    if (type.getSort() == Type.METHOD) {
      checkType(place, type.getReturnType());
      Stream.of(type.getArgumentTypes()).forEach(argument -> checkType(place, argument));
    } else if (type.getSort() == Type.ARRAY) {
      checkType(place, type.getElementType());
    } else if (type.getSort() == Type.OBJECT
        && isLucenes(type.getInternalName())
        && find(type.getInternalName()).isEmpty()) {
      report(place, type.getClassName());
    }
  }

  // A member that one of our classes inherits from Lucene is referred to through our class.
  private void checkMember(String place, String owner, String member, boolean ofInterface) {
    if (isLucenes(owner) || owner.startsWith("io/gapfold/")) {
      Stream<ClassNode> owners =
          member.startsWith("<init>") ? find(owner).stream() : lineage(owner);
      if (owners.flatMap(Linkage::reachableMembers).noneMatch(member::equals)
          || isInterface(owner) != ofInterface) {
        report(place, owner + "." + member);
      }
    }
  }

  private static Stream<String> reachableMembers(ClassNode type) {
    boolean isOurs = !isLucenes(type.name);
    int open = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;
    return Stream.concat(
        type.methods.stream()
            .filter(m -> isOurs || (m.access & open) != 0)
            .map(m -> m.name + m.desc),
        type.fields.stream()
            .filter(f -> isOurs || (f.access & open) != 0)
            .map(f -> f.name + f.desc));
  }

  private void report(String place, String lacking) {
    faults.computeIfAbsent(place, absent -> new TreeSet<>()).add(lacking);
  }

  /** A class, and all that it extends and implements. */
  private Stream<ClassNode> lineage(String name) {
    return find(name).stream()
        .flatMap(
            type -> Stream.concat(Stream.of(type), parents(type).stream().flatMap(this::lineage)));
  }

  private static List<String> parents(ClassNode type) {
    List<String> parents = new ArrayList<>(type.interfaces);
    if (type.superName != null) {
      parents.add(type.superName);
    }
    return parents;
  }

  private boolean isInterface(String name) {
    return find(name).filter(type -> (type.access & Opcodes.ACC_INTERFACE) != 0).isPresent();
  }

  private static boolean isAbstract(int access) {
    return (access & Opcodes.ACC_ABSTRACT) != 0;
  }

  private static boolean isLucenes(String name) {
    return name.startsWith("org/apache/lucene/");
  }

  private Optional<ClassNode> find(String name) {
    return classes.computeIfAbsent(name, this::read);
  }

  private Optional<ClassNode> read(String name) {
    try (InputStream in = classPath.getResourceAsStream(name + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      ClassNode type = new ClassNode();
      new ClassReader(in).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return Optional.of(type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
