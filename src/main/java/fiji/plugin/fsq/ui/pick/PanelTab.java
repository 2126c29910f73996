package fiji.plugin.fsq.ui.pick;

import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;

/** The tabs in the middle of the panel: the lists of what was picked, and the ways to look further. */
enum PanelTab {
    SYSTEMS("Systems", "Double-click a name or z to change it, as in 2.1 ± 0.2. A z with an interval is the model's."),
    IMAGES(
            "Images",
            "Magnifications and delays, with their 68% intervals. Double-click a delay to type a measured one."),
    MEMBERS("Members", "The cluster's own galaxies."),
    SUGGESTIONS("Suggestions", "Systems that nobody has clicked."),
    MODEL("Model", "Masses and magnifications, from the halo fit.");

    private final String title;
    private final String help;

    PanelTab(String title, String help) {
        this.title = title;
        this.help = help;
    }

    /** Whether it lists lensed images, with the selected system under it. */
    boolean isList() {
        return this == SYSTEMS || this == IMAGES;
    }

    /** Fills the tabbed pane, and returns it with what lies under it. */
    static JComponent layOut(JTabbedPane tabs, Controls controls) {
        CatalogTables tables = new CatalogTables(controls);
        controls.onUpdate(tables::update);
        tabs.setName("tabs");
        for (PanelTab tab : values()) {
            JComponent page =
                    switch (tab) {
                        case SYSTEMS -> tables.systems();
                        case IMAGES -> tables.images();
                        case MEMBERS -> padded(MembersTab.of(controls));
                        case SUGGESTIONS -> padded(SuggestionsTab.of(controls));
                        case MODEL -> padded(ModelTab.of(controls));
                    };
            tabs.addTab(tab.title, null, page, tab.help);
        }
        JComponent selection = SelectionPane.of(controls);
        JComponent both = Controls.stack(tabs, selection);
        // While the answer's details take most of the panel, the tabs must not give way.
        Runnable share = () -> selection.setVisible(
                openIn(tabs).isList() && 2 * both.getHeight() > 3 * selection.getPreferredSize().height);
        both.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                share.run();
            }
        });
        tabs.addChangeListener(event -> {
            share.run();
            // The button that would end a way of clicking has just gone out of sight.
            controls.picker().ifPresent(picker -> picker.setMode(ClickMode.IMAGES));
        });
        return both;
    }

    static PanelTab openIn(JTabbedPane tabs) {
        return values()[tabs.getSelectedIndex()];
    }

    private static JComponent padded(JComponent page) {
        page.setBorder(BorderFactory.createEmptyBorder(Controls.GAP, Controls.GAP, Controls.GAP, Controls.GAP));
        return page;
    }
}
