package org.abcalc.benchmarks;

import java.math.BigDecimal;

/** An {@link Order} as classes with getters. It is public so that every engine may read it. */
public final class OrderBean {
    private final int number;
    private final BigDecimal total;
    private final BigDecimal freight;
    private final Customer customer;

    OrderBean(Order from) {
        this.number = from.number();
        this.total = from.total();
        this.freight = from.freight();
        this.customer = new Customer(from.customer());
    }

    public int getNumber() {
        return number;
    }

    public BigDecimal getTotal() {
        return total;
    }

    public BigDecimal getFreight() {
        return freight;
    }

    public Customer getCustomer() {
        return customer;
    }

    /** Who ordered. */
    public static final class Customer {
        private final String tier;
        private final BigDecimal discount;
        private final BigDecimal balance;
        private final BigDecimal creditLimit;
        private final Address address;

        Customer(Order.Customer from) {
            this.tier = from.tier();
            this.discount = from.discount();
            this.balance = from.balance();
            this.creditLimit = from.creditLimit();
            this.address = new Address(from.address());
        }

        public String getTier() {
            return tier;
        }

        public BigDecimal getDiscount() {
            return discount;
        }

        public BigDecimal getBalance() {
            return balance;
        }

        public BigDecimal getCreditLimit() {
            return creditLimit;
        }

        public Address getAddress() {
            return address;
        }
    }

    /** Where the customer lives. */
    public static final class Address {
        private final String country;
        private final String postcode;

        Address(Order.Address from) {
            this.country = from.country();
            this.postcode = from.postcode();
        }

        public String getCountry() {
            return country;
        }

        public String getPostcode() {
            return postcode;
        }
    }
}
