# Rules for programs that use Unbound. They cover the code of every release of the processor.

# The core finds @Syntax and @Opaque, and judges leaves by their declared types, at run time.
-keepattributes RuntimeVisibleAnnotations,Signature,Record,PermittedSubclasses,InnerClasses,EnclosingMethod
-keep @interface dev.unbound.Syntax { *; }
-keep @interface dev.unbound.Opaque
-keep @interface dev.unbound.Variable
-keepclasseswithmembers class * { @dev.unbound.Opaque <methods>; <fields>; }

# Generated code is found by the name of its type, and registers itself when it is initialised.
-keep @dev.unbound.Syntax class * { <fields>; <init>(...); public *** *(); }
-keep class **_Unbound extends dev.unbound.hooks.Derived

# The names of cases and components decide how terms are ordered, shown and stored.
-keep class * implements @dev.unbound.Syntax * { <fields>; <init>(...); public *** *(); }
-keep class dev.unbound.* extends java.lang.Record { <fields>; <init>(...); public *** *(); }
-keepnames class dev.unbound.*

# The index of adapters is a directory, whose files name the adapted classes.
-keepdirectories META-INF/unbound/**
-keepclassmembers,includedescriptorclasses class * implements dev.unbound.Adapter {
  java.util.List children(...);
}
