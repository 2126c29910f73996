package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.picking.PickStep;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;

/** The panel's list of systems, where they are selected, renamed and switched on or off. */
final class SystemTable {
    private enum Column {
        ON("On", 3),
        NAME("System", 8),
        IMAGES("Images", 6),
        ORDER("Order", 7),
        FLAGS("Flags", 11);

        private final String title;
        private final int width;

        Column(String title, int width) {
            this.title = title;
            this.width = width;
        }
    }

    private final Supplier<Optional<Picker>> picker;
    private final Rows model = new Rows();
    private final JTable table = new JTable(model);
    private List<SystemResult> systems = List.of();
    private boolean updating;

    SystemTable(Supplier<Optional<Picker>> picker) {
        this.picker = picker;
        table.setName("systems");
        table.setToolTipText("Double-click a name to change it.");
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setShowVerticalLines(false);
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.putClientProperty("JTable.autoStartsEdit", false);
        for (Column column : Column.values()) {
            table.getColumnModel().getColumn(column.ordinal()).setPreferredWidth(10 * column.width);
        }
        table.getColumnModel().getColumn(Column.NAME.ordinal()).setCellRenderer(new NameRenderer());
        table.getSelectionModel().addListSelectionListener(event -> rowChosen());
    }

    JTable component() {
        return table;
    }

    void update() {
        updating = true;
        int rowsBefore = systems.size();
        systems = picker.get().map(Picker::systems).orElse(List.of());
        if (systems.size() == rowsBefore) {
            // Unlike a new structure, this does not end the typing of a name.
            table.repaint();
        } else {
            table.removeEditor();
            model.fireTableDataChanged();
        }
        int row = picker.get()
                .flatMap(Picker::selected)
                .map(image -> systems.stream()
                        .map(result -> result.system().name())
                        .toList()
                        .indexOf(image.system()))
                .orElse(-1);
        if (row < 0) {
            table.clearSelection();
        } else if (row != table.getSelectedRow()) {
            table.setRowSelectionInterval(row, row);
            table.scrollRectToVisible(table.getCellRect(row, 0, true));
        }
        updating = false;
    }

    private void rowChosen() {
        if (!updating && table.getSelectedRow() >= 0) {
            String name = systems.get(table.getSelectedRow()).system().name();
            picker.get().ifPresent(current -> current.select(Optional.of(new ImageRef(name, 0))));
        }
    }

    private final class Rows extends AbstractTableModel {
        private static final long serialVersionUID = 1L;

        @Override
        public int getRowCount() {
            return systems == null ? 0 : systems.size();
        }

        @Override
        public int getColumnCount() {
            return Column.values().length;
        }

        @Override
        public String getColumnName(int column) {
            return Column.values()[column].title;
        }

        @Override
        public Class<?> getColumnClass(int column) {
            return column == Column.ON.ordinal() ? Boolean.class : String.class;
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return column <= Column.NAME.ordinal();
        }

        @Override
        public Object getValueAt(int row, int column) {
            SystemResult result = systems.get(row);
            return switch (Column.values()[column]) {
                case ON -> result.system().enabled();
                case NAME -> result.system().name();
                case IMAGES -> Integer.toString(result.system().images().size());
                case ORDER -> PanelText.order(result);
                case FLAGS -> PanelText.flags(result);
            };
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            String name = systems.get(row).system().name();
            picker.get().ifPresent(current -> {
                if (column == Column.ON.ordinal()) {
                    current.perform(PickStep.SET_ENABLED, name, value.toString());
                } else {
                    new PickActions(current).rename(name, value.toString());
                }
            });
        }
    }

    private static final class NameRenderer extends DefaultTableCellRenderer {
        private static final long serialVersionUID = 1L;

        NameRenderer() {
            // A name that starts with <html> stays text.
            putClientProperty("html.disable", true);
        }

        @Override
        public Component getTableCellRendererComponent(
                JTable table, Object value, boolean selected, boolean focused, int row, int column) {
            setIcon(new Symbol(row, table.getRowHeight()));
            return super.getTableCellRendererComponent(table, value, selected, focused, row, column);
        }
    }

    /** The color and shape that the system has on the image. */
    private record Symbol(int system, int size) implements Icon {
        @Override
        public void paintIcon(Component component, Graphics graphics, int x, int y) {
            if (graphics.create(x, y, size, size) instanceof Graphics2D own) {
                own.translate(size / 2.0, size / 2.0);
                Ink.line(Palette.ofSystem(system), 1.6)
                        .withHalo()
                        .paint(own, Palette.glyphOfSystem(system).shape(size / 4.2), size / 20.0);
                own.dispose();
            }
        }

        @Override
        public int getIconWidth() {
            return size;
        }

        @Override
        public int getIconHeight() {
            return size;
        }
    }
}
