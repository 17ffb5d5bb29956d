package org.abcalc.objects.shop;

import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Beans with back references. Those of one order note in its log which getters ran. */
public final class Shop {
    private Shop() {}

    /** Returns an order of Ada's for 2 at 9.95 and 3 at 100. */
    public static Order order(long id) {
        Order order = new Order(id);
        order.lines.add(new Line(order, 2, new BigDecimal("9.95")));
        order.lines.add(new Line(order, 3, new BigDecimal("100")));
        return order;
    }

    public enum Status {
        OPEN;

        public String getLabel() {
            return "open";
        }
    }

    public abstract static class Entity {
        private final long id;

        Entity(long id) {
            this.id = id;
        }

        public long getId() {
            return id;
        }
    }

    public static class Order extends Entity {
        public final List<String> log = new ArrayList<>();
        private final List<Line> lines = new ArrayList<>();
        private final Customer customer = new Customer(this);

        public Order(long id) {
            super(id);
        }

        public Customer getCustomer() {
            log.add("customer");
            return customer;
        }

        public List<Line> getLines() {
            log.add("lines");
            return lines;
        }

        public boolean isPaid() {
            log.add("paid");
            return true;
        }

        public String getNote() {
            log.add("note");
            return null;
        }

        public Status getStatus() {
            return Status.OPEN;
        }

        public File getInvoice() {
            return new File("invoice.pdf");
        }

        public boolean cancel() {
            log.add("cancel");
            return true;
        }
    }

    public static class Customer {
        private final Order order;

        Customer(Order order) {
            this.order = order;
        }

        public String getName() {
            order.log.add("name");
            return "Ada";
        }

        public List<Order> getOrders() {
            order.log.add("orders");
            return List.of(order);
        }
    }

    public static class Line {
        private final Order order;
        private final int qty;
        private final BigDecimal price;

        public Line(Order order, int qty, BigDecimal price) {
            this.order = order;
            this.qty = qty;
            this.price = price;
        }

        public Order getOrder() {
            return order;
        }

        public int getQty() {
            return qty;
        }

        public BigDecimal getPrice() {
            return price;
        }
    }
}
