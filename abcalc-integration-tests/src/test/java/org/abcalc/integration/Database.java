package org.abcalc.integration;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.abcalc.integration.shop.CardPayment;
import org.abcalc.integration.shop.Customer;
import org.abcalc.integration.shop.Line;
import org.abcalc.integration.shop.Order;
import org.abcalc.integration.shop.Payment;

/** An H2 database in memory, with order 1: Ada, who gets 10% off, buys 2 at 9.95 and 3 at 100. */
public final class Database {
    static final String REFERENCE = "123e4567-e89b-12d3-a456-426614174000";

    private static final String URL = "jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1";
    private static final Logger HIBERNATE_LOG = Logger.getLogger("org.hibernate");
    private static final EntityManagerFactory FACTORY = start();

    private Database() {}

    public static EntityManager entityManager() {
        return FACTORY.createEntityManager();
    }

    public static Connection connection() throws SQLException {
        return DriverManager.getConnection(URL);
    }

    private static EntityManagerFactory start() {
        HIBERNATE_LOG.setLevel(Level.SEVERE);
        EntityManagerFactory factory = new PersistenceConfiguration("shop")
                .managedClass(Order.class)
                .managedClass(Customer.class)
                .managedClass(Line.class)
                .managedClass(Payment.class)
                .managedClass(CardPayment.class)
                .property(PersistenceConfiguration.JDBC_URL, URL)
                .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
                .createEntityManagerFactory();
        factory.runInTransaction(
                manager -> manager.createNativeQuery("""
                        insert into Payment (dtype, id, fee) values ('CardPayment', 1, 3);
                        insert into Customer (id, name, discount) values (1, 'Ada', 0.1);
                        insert into orders (id, reference, customer_id) values (1, '%s', 1);
                        insert into Line (id, amount, qty, order_id) values (1, 9.95, 2, 1), (2, 100, 3, 1)
                        """.formatted(REFERENCE)).executeUpdate());
        return factory;
    }
}
