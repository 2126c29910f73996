package fiji.plugin.fsq.ui.pick;

import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;

/** The middle of the panel: the lists of what was picked, and the ways to look further. */
final class PanelTabs {
    private static final int LISTS = 2;

    private PanelTabs() {}

    static JComponent of(Controls controls) {
        CatalogTables tables = new CatalogTables(controls);
        controls.onUpdate(tables::update);
        JTabbedPane tabs = new JTabbedPane();
        tabs.setName("tabs");
        tabs.addTab(
                "Systems",
                null,
                tables.systems(),
                "Double-click a name or z to change it: ~ makes z an estimate, and one in brackets is the model's.");
        tabs.addTab("Images", null, tables.images(), "Miss is the distance from the model's image.");
        tabs.addTab("Members", null, padded(MembersTab.of(controls)), "The cluster's own galaxies.");
        tabs.addTab("Model", null, padded(MassTab.of(controls)), "Masses and magnifications, from the halo fit.");
        JComponent selection = SelectionPane.of(controls);
        tabs.addChangeListener(event -> {
            selection.setVisible(tabs.getSelectedIndex() < LISTS);
            // The button that would end a way of clicking has just gone out of sight.
            controls.picker().ifPresent(picker -> picker.setMode(ClickMode.IMAGES));
        });
        return Controls.stack(tabs, selection);
    }

    private static JComponent padded(JComponent tab) {
        tab.setBorder(BorderFactory.createEmptyBorder(Controls.GAP, Controls.GAP, Controls.GAP, Controls.GAP));
        return tab;
    }
}
