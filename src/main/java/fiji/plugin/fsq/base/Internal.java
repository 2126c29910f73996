package fiji.plugin.fsq.base;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Whatever in this package is not marked {@link Api} is public only for the other packages, and may change. */
@Documented
@Target(ElementType.PACKAGE)
public @interface Internal {}
