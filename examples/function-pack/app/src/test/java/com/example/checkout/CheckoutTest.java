package com.example.checkout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.abcalc.Calculator;
import org.junit.jupiter.api.Test;

class CheckoutTest {
    @Test
    void findsThePacksOnTheModulePathThatMavenBuilds() {
        assertTrue(Calculator.class.getModule().isNamed());
        assertEquals(5, Calculator.create().evaluate("Postage(Sqrt(4))").asInt());
    }
}
