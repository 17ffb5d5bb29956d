/** This one line is enough: the engine, the built-in packs and the shipping pack are all found as services. */
module com.example.checkout {
    requires org.abcalc;
}
