package fiji.plugin.fsq.base;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Keeps working in every later release; on a class, so do its public members. The other classes that it takes or
 * returns keep their names, but not their members.
 */
@Documented
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Api {}
