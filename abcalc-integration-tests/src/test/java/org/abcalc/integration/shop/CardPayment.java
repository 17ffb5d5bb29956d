package org.abcalc.integration.shop;

import jakarta.persistence.Entity;

@Entity
public class CardPayment extends Payment {
    int fee;

    public int getFee() {
        return fee;
    }
}
