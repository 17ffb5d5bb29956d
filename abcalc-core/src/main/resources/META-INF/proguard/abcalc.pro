# Rules for ProGuard. Both libraries find classes, methods and resources by their names.
-keep class org.abcalc.** { *; }
-keep class com.ibm.icu.** { *; }

# A host's packs are found as services.
-keep class * implements org.abcalc.FunctionProvider { public <init>(); }

# What beans, records, schemas, static methods and the instructions of flat programs are read from.
-keepattributes Signature,InnerClasses,EnclosingMethod,Record,MethodParameters,RuntimeVisible*Annotations,AnnotationDefault

# Optional libraries, and the calls of method handles, which have no fixed signature.
-dontwarn com.esotericsoftware.kryo.**
-dontwarn com.fasterxml.jackson.annotation.**
-dontwarn com.ibm.icu.**
-dontwarn java.lang.invoke.MethodHandle
