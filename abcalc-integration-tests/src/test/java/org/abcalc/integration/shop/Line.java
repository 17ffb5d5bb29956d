package org.abcalc.integration.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import org.joda.money.CurrencyUnit;
import org.joda.money.Money;

@Entity
public class Line {
    @Id
    long id;

    BigDecimal amount;
    int qty;

    @ManyToOne(fetch = FetchType.LAZY)
    Order order;

    public Money getPrice() {
        return Money.of(CurrencyUnit.EUR, amount);
    }

    public int getQty() {
        return qty;
    }

    public Order getOrder() {
        return order;
    }
}
