package org.abcalc.integration.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Payment {
    @Id
    long id;

    public long getId() {
        return id;
    }
}
