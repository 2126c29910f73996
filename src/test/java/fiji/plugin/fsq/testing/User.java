package fiji.plugin.fsq.testing;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.gui.ImageCanvas;
import ij.plugin.frame.Recorder;
import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Button;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Graphics2D;
import java.awt.Menu;
import java.awt.MenuItem;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;

/** The hands and eyes of a scenario. Clicks and keys are real events; every wait is for a condition. */
public final class User {
    private static final long PATIENCE_SECONDS = 90;

    private final Robot robot;

    private User() throws AWTException {
        robot = new Robot();
        robot.setAutoDelay(15);
    }

    /** Called by the launcher. A failure leaves a screenshot. */
    public static void play(String scenario, List<String> arguments) throws Exception {
        User user = new User();
        Class<? extends Scenario> type = Class.forName(scenario).asSubclass(Scenario.class);
        try {
            user.window("ImageJ");
            type.getConstructor().newInstance().play(user, arguments);
            assertThat(user.isShowing("Exception"))
                    .as("ImageJ shows an exception")
                    .isFalse();
        } catch (Exception | AssertionError e) {
            user.screenshot("failed-" + type.getSimpleName());
            throw e;
        }
    }

    public Robot robot() {
        return robot;
    }

    public void waitUntil(String what, BooleanSupplier condition) {
        waitFor(what, () -> Optional.of(true).filter(unused -> condition.getAsBoolean()));
    }

    public <T> T waitFor(String what, Supplier<Optional<T>> lookup) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (System.nanoTime() < deadline) {
            Optional<T> found = lookup.get();
            if (found.isPresent()) {
                return found.get();
            }
            robot.delay(25);
        }
        throw new AssertionError("Waited in vain for " + what + ". Windows: "
                + windows().map(User::title).toList());
    }

    /** Fires the entry of Plugins > FSQ; AWT does not say where its menus are, so the mouse cannot. */
    public void choose(String label) {
        MenuItem item = entry((Menu) entry(Menus.getImageJMenu("Plugins"), "FSQ"), label);
        post(new ActionEvent(item, ActionEvent.ACTION_PERFORMED, item.getActionCommand()));
    }

    /** Waits until a command that was chosen from the menu has ended. */
    public void waitForEndOf(String label) {
        waitUntil(
                label + " to end",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().endsWith(label)));
        robot.waitForIdle();
    }

    /** Waits for a window whose title starts so. */
    public Window window(String title) {
        Window window = waitFor(
                "the window " + title,
                () -> windows()
                        .filter(candidate -> title(candidate).startsWith(title))
                        .reduce((older, newer) -> newer));
        robot.waitForIdle();
        return window;
    }

    public boolean isShowing(String title) {
        return windows().anyMatch(window -> title(window).startsWith(title));
    }

    /** Fills in the field of the option with this macro key; a check box takes "true" or "false". */
    public void set(Window dialog, String option, String text) {
        Component field = find(dialog, option);
        Widgets.onEventThread(() -> {
            if (field instanceof JComboBox<?> list) {
                list.setSelectedItem(text);
            } else if (field instanceof AbstractButton box) {
                box.setSelected(Boolean.parseBoolean(text));
            } else {
                ((JTextComponent) field).setText(text);
            }
            return field;
        });
    }

    /** The text of an option's field, or of a dialog's "problem" or "preview". */
    public String read(Window dialog, String name) {
        Component field = find(dialog, name);
        return Widgets.onEventThread(() -> {
            if (field instanceof JComboBox<?> list) {
                return String.valueOf(list.getSelectedItem());
            }
            return field instanceof AbstractButton box
                    ? String.valueOf(box.isSelected())
                    : ((JTextComponent) field).getText();
        });
    }

    /** The component with this name, or the button with this label. */
    public Component find(Window window, String name) {
        return partsOf(window)
                .filter(part -> name.equals(part.getName())
                        || part instanceof AbstractButton swing && name.equals(swing.getText())
                        || part instanceof Button awt
                                && name.equals(awt.getLabel().strip()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(title(window) + " has no " + name));
    }

    public void press(Window window, String button) {
        raise(window);
        Component target = find(window, button);
        Point corner = target.getLocationOnScreen();
        click(new Point(corner.x + target.getWidth() / 2, corner.y + target.getHeight() / 2));
    }

    /** As its close button does, which is the window manager's and has no known place. */
    public void close(Window window) {
        post(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
    }

    private void post(AWTEvent event) {
        Toolkit.getDefaultToolkit().getSystemEventQueue().postEvent(event);
        robot.waitForIdle();
    }

    /** Brings a window to the front and gives it the keyboard. */
    public void raise(Window window) {
        waitUntil(title(window) + " to have the focus", () -> {
            window.toFront();
            window.requestFocus();
            robot.waitForIdle();
            return window.isFocused();
        });
    }

    /** Where on the screen a place in an image is; whole numbers are the corners of its pixels. */
    public Point onScreen(ImagePlus image, double x, double y) {
        ImageCanvas canvas = image.getCanvas();
        Point corner = canvas.getLocationOnScreen();
        return new Point(corner.x + canvas.screenXD(x), corner.y + canvas.screenYD(y));
    }

    public void moveTo(Point onScreen) {
        robot.mouseMove(onScreen.x, onScreen.y);
        robot.waitForIdle();
    }

    public void click(Point onScreen) {
        drag(onScreen, onScreen);
    }

    public void drag(Point from, Point to) {
        moveTo(from);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        int steps = from.equals(to) ? 0 : 5;
        for (int step = 1; step <= steps; step++) {
            moveTo(new Point(from.x + (to.x - from.x) * step / steps, from.y + (to.y - from.y) * step / steps));
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
    }

    /** Presses keys together, such as VK_CONTROL and VK_Z. */
    public void keys(int... keyCodes) {
        IntStream.of(keyCodes).forEach(robot::keyPress);
        IntStream.range(0, keyCodes.length).forEach(i -> robot.keyRelease(keyCodes[keyCodes.length - 1 - i]));
        robot.waitForIdle();
    }

    /** The text of ImageJ's status bar. */
    public String status() {
        return partsOf(IJ.getInstance())
                .filter(JLabel.class::isInstance)
                .map(label -> ((JLabel) label).getText())
                .collect(Collectors.joining());
    }

    /** Opens ImageJ's macro recorder. */
    public Recorder startRecording() {
        IJ.doCommand("Record...");
        window("Recorder");
        return waitFor("the recorder", () -> Optional.ofNullable(Recorder.getInstance()));
    }

    /** Saves the recorder's run(...) line as a macro, and fails unless there is exactly one. */
    public void saveTheRecordedRun(String file) throws IOException {
        List<String> lines = Recorder.getInstance()
                .getText()
                .lines()
                .filter(line -> line.startsWith("run("))
                .toList();
        assertThat(lines).hasSize(1);
        Files.write(Path.of(file), lines);
    }

    /** Saves the whole screen as target/screenshots/NAME.png. */
    public void screenshot(String name) throws IOException {
        robot.waitForIdle();
        save(
                name,
                robot.createScreenCapture(
                        new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())));
    }

    public void screenshot(String name, Window window) throws IOException {
        raise(window);
        screenshotOf(name, window);
    }

    /** Saves these windows side by side, without the desktop. */
    public void screenshotOf(String name, Window... windows) throws IOException {
        robot.waitForIdle();
        BufferedImage sheet = new BufferedImage(
                Stream.of(windows).mapToInt(Window::getWidth).sum(),
                Stream.of(windows).mapToInt(Window::getHeight).max().orElseThrow(),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = sheet.createGraphics();
        graphics.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
        for (Window window : windows) {
            graphics.drawImage(
                    robot.createScreenCapture(new Rectangle(window.getLocationOnScreen(), window.getSize())),
                    0,
                    0,
                    null);
            graphics.translate(window.getWidth(), 0);
        }
        graphics.dispose();
        save(name, sheet);
    }

    private static void save(String name, BufferedImage picture) throws IOException {
        Path folder = Files.createDirectories(Path.of(System.getProperty("fsq.screenshots")));
        ImageIO.write(picture, "png", folder.resolve(name + ".png").toFile());
    }

    private static MenuItem entry(Menu menu, String label) {
        return IntStream.range(0, menu.getItemCount())
                .mapToObj(menu::getItem)
                .filter(item -> item.getLabel().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(menu.getLabel() + " has no entry " + label));
    }

    private static Stream<Window> windows() {
        return Stream.of(Window.getWindows()).filter(Window::isShowing);
    }

    private static String title(Window window) {
        if (window instanceof Frame frame) {
            return frame.getTitle();
        }
        return window instanceof Dialog dialog ? Objects.toString(dialog.getTitle(), "") : "";
    }

    /** The component itself, and all that lies in it. */
    public static Stream<Component> partsOf(Component component) {
        Stream<Component> parts =
                component instanceof Container container ? Stream.of(container.getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(component), parts.flatMap(User::partsOf));
    }
}
