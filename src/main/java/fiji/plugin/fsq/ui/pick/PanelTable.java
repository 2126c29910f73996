package fiji.plugin.fsq.ui.pick;

import java.awt.EventQueue;
import java.awt.Font;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.Icon;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableRowSorter;

/** A table of the panel that can be sorted. Its rows keep their places while only their cells change. */
final class PanelTable<R> {
    private static final int ROW_GAP = 3;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private static final Comparator<String> BY_NUMBER =
            Comparator.<String>comparingDouble(PanelTable::numberIn).thenComparing(Comparator.naturalOrder());

    private final List<Column<R>> columns;
    private final Consumer<R> onChosen;
    private final Rows model;
    private final JTable table;
    private List<R> rows = List.of();
    private boolean updating;

    /** How a column's cells are shown. A switch holds "true" or "false", and acts on all selected rows. */
    enum Kind {
        SWITCH,
        NAME,
        NUMBER,
        TEXT
    }

    /** The width is in digits, about. */
    record Column<R>(
            String title, int width, Kind kind, Function<R, String> text, Optional<BiConsumer<List<R>, String>> edit) {
        Column(String title, int width, Kind kind, Function<R, String> text) {
            this(title, width, kind, text, Optional.empty());
        }

        Column<R> editedBy(BiConsumer<List<R>, String> change) {
            return new Column<>(title, width, kind, text, Optional.of(change));
        }
    }

    PanelTable(String name, List<Column<R>> columns, Function<R, Icon> icon, Consumer<R> onChosen) {
        this.columns = columns;
        this.onChosen = onChosen;
        model = new Rows();
        table = new JTable(model) {
            private static final long serialVersionUID = 1L;

            @Override
            public void setFont(Font font) {
                super.setFont(font);
                setRowHeight(getFontMetrics(font).getHeight() + ROW_GAP);
                for (int index = 0; index < getColumnCount(); index++) {
                    int width = getFontMetrics(font).charWidth('0') * columns.get(index).width;
                    getColumnModel().getColumn(index).setPreferredWidth(width);
                }
            }

            @Override
            public void changeSelection(int row, int column, boolean toggle, boolean extend) {
                // A click on a switch is no choice of a row: it must leave the selection and the picture's view alone.
                if (column < 0
                        || columns.get(column).kind != Kind.SWITCH
                        || !(EventQueue.getCurrentEvent() instanceof MouseEvent)) {
                    super.changeSelection(row, column, toggle, extend);
                }
            }
        };
        table.setName(name);
        table.setDefaultEditor(String.class, new DefaultCellEditor(cellField()));
        table.setShowVerticalLines(false);
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.putClientProperty("JTable.autoStartsEdit", false);
        TableRowSorter<Rows> sorter = new TableRowSorter<>(model);
        for (int index = 0; index < columns.size(); index++) {

            if (columns.get(index).kind != Kind.SWITCH) {
                table.getColumnModel().getColumn(index).setCellRenderer(renderer(columns.get(index).kind, icon));
                sorter.setComparator(index, BY_NUMBER);
            }
        }
        table.setRowSorter(sorter);
        table.getSelectionModel().addListSelectionListener(event -> rowChosen());
    }

    /** What is typed takes the place of the cell's text, which may be the model's. */
    private JTextField cellField() {
        JTextField typing = new JTextField();
        typing.setBorder(BorderFactory.createEmptyBorder());
        typing.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                typing.setFont(table.getFont());
                typing.selectAll();
            }

            /** The table itself ends the typing only if the focus stays in its window. */
            @Override
            public void focusLost(FocusEvent event) {
                if (event.isTemporary() && table.isEditing()) {
                    table.getCellEditor().stopCellEditing();
                }
            }
        });
        return typing;
    }

    JTable component() {
        return table;
    }

    /** Unless one of them is selected already, it selects the first row that is wanted. */
    void update(List<R> newRows, Predicate<R> wanted) {
        updating = true;
        boolean asMany = newRows.size() == rows.size();
        rows = newRows;
        if (asMany) {
            // Unlike a new structure, this does not end the typing in a cell.
            table.repaint();
        } else {
            table.removeEditor();
            model.fireTableDataChanged();
        }
        if (selected().stream().noneMatch(wanted)) {
            table.clearSelection();
            IntStream.range(0, rows.size())
                    .filter(row -> wanted.test(rows.get(row)))
                    .limit(1)
                    .map(table::convertRowIndexToView)
                    .forEach(row -> {
                        table.setRowSelectionInterval(row, row);
                        table.scrollRectToVisible(table.getCellRect(row, 0, true));
                    });
        }
        updating = false;
    }

    private List<R> selected() {
        return IntStream.of(table.getSelectedRows())
                .map(table::convertRowIndexToModel)
                .mapToObj(rows::get)
                .toList();
    }

    /** Sorting moves the selection too, and is no choice either. */
    private void rowChosen() {
        boolean sorting = EventQueue.getCurrentEvent() != null
                && EventQueue.getCurrentEvent().getSource() == table.getTableHeader();
        if (!updating && !sorting && table.getSelectedRowCount() == 1) {
            onChosen.accept(selected().get(0));
        }
    }

    private static double numberIn(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.find()
                ? Double.parseDouble(number.group())
                : text.isEmpty() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    private TableCellRenderer renderer(Kind kind, Function<R, Icon> icon) {
        DefaultTableCellRenderer label = new DefaultTableCellRenderer();
        // A name that starts with <html> stays text.
        label.putClientProperty("html.disable", true);
        label.setHorizontalAlignment(kind == Kind.NUMBER ? SwingConstants.RIGHT : SwingConstants.LEFT);
        label.setIconTextGap(0);
        return (owner, value, isSelected, focused, row, column) -> {
            label.setIcon(kind == Kind.NAME ? icon.apply(rows.get(owner.convertRowIndexToModel(row))) : null);
            label.setToolTipText(kind == Kind.NUMBER || value.toString().isEmpty() ? null : " " + value);
            return label.getTableCellRendererComponent(
                    owner, kind == Kind.TEXT ? " " + value : value, isSelected, focused, row, column);
        };
    }

    private final class Rows extends AbstractTableModel {
        private static final long serialVersionUID = 1L;

        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public int getColumnCount() {
            return columns.size();
        }

        @Override
        public String getColumnName(int column) {
            return columns.get(column).title;
        }

        @Override
        public Class<?> getColumnClass(int column) {
            return columns.get(column).kind == Kind.SWITCH ? Boolean.class : String.class;
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return columns.get(column).edit.isPresent();
        }

        @Override
        public Object getValueAt(int row, int column) {
            String text = columns.get(column).text.apply(rows.get(row));
            return columns.get(column).kind == Kind.SWITCH ? Boolean.valueOf(text) : text;
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            boolean together =
                    columns.get(column).kind == Kind.SWITCH && table.isRowSelected(table.convertRowIndexToView(row));
            if (!value.equals(getValueAt(row, column))) {
                List<R> edited = together ? selected() : List.of(rows.get(row));
                columns.get(column).edit.orElseThrow().accept(edited, value.toString());
            }
        }
    }
}
