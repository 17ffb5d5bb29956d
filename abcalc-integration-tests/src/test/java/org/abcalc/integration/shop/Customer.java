package org.abcalc.integration.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;

@Entity
public class Customer {
    @Id
    long id;

    String name;
    BigDecimal discount;

    @OneToMany(mappedBy = "customer")
    Set<Order> orders = new HashSet<>();

    public String getName() {
        return name;
    }

    public BigDecimal getDiscount() {
        return discount;
    }

    public Set<Order> getOrders() {
        return orders;
    }
}
