/** A pack. On the module path, {@code provides} announces it; on the class path, its file in META-INF/services. */
module com.example.shipping {
    requires org.abcalc;

    provides org.abcalc.FunctionProvider with
            com.example.shipping.ShippingPack;
}
