package com.acme.shop.ui;

import com.acme.shop.Translator;
import com.acme.shop.catalog.Product;
import java.util.List;
import java.util.logging.Logger;
import javax.swing.*;

public class CartPanel extends JPanel {
    private static final Logger LOG = Logger.getLogger(CartPanel.class.getName());

    private final JLabel status = new JLabel();
    private final JButton checkout = new JButton(Translator.get("cart.checkout"));

    public CartPanel() {
        setBorder(BorderFactory.createTitledBorder(Translator.get("cart.title")));
        checkout.setActionCommand("checkout");
        add(status);
        add(checkout);
    }

    public void open(List<Product> products) {
        LOG.fine("Opening the basket");
        String caption = "Your basket is empty";
        if (!products.isEmpty()) {
            caption = Translator.get("cart.items", products.size());
        }
        status.setText(caption);
        checkout.setEnabled(!products.isEmpty() && !isDemo());
    }

    private boolean isDemo() {
        return "demo".equals(System.getProperty("shop.mode"));
    }
}
