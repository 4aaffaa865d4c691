package dev.unbound.processor.check;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Finds javac's trees behind a build tool's environment. Gradle keeps the real one in a field, and
 * IntelliJ in a field of a proxy's handler. Only the trees are taken from it: files and messages
 * still go through the wrapper.
 */
final class Wrappers {
  private Wrappers() {}

  /** Null for another compiler, or a wrapper that cannot be seen through. */
  static @Nullable Trees treesOf(ProcessingEnvironment outermost) {
    List<ProcessingEnvironment> found = new ArrayList<>(List.of(outermost));
    for (int i = 0; i < found.size(); i++) {
      try {
        return Trees.instance(found.get(i));
      } catch (IllegalArgumentException notJavacs) {
        for (ProcessingEnvironment inner : inside(found.get(i))) {
          // By identity, as a proxy passes equals on to what it wraps.
          if (found.stream().noneMatch(known -> known == inner)) {
            found.add(inner);
          }
        }
      } catch (LinkageError noJavac) {
        return null;
      }
    }
    return null;
  }

  private static List<ProcessingEnvironment> inside(ProcessingEnvironment wrapper) {
    Object holder =
        Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
    List<ProcessingEnvironment> inner = new ArrayList<>();
    try {
      for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())
              && field.trySetAccessible()
              && field.get(holder) instanceof ProcessingEnvironment environment) {
            inner.add(environment);
          }
        }
      }
    } catch (IllegalAccessException | LinkageError e) {
      // What was found so far is all there is to try.
    }
    return inner;
  }
}
