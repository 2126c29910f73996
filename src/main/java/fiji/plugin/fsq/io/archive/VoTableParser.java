package fiji.plugin.fsq.io.archive;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.votable.TableContentHandler;
import uk.ac.starlink.votable.TableHandler;

/** Gives STIL a VOTable through an XML parser of ours, since its own would fetch links and external entities. */
final class VoTableParser extends TableContentHandler implements TableHandler {
    private static final int MOST_TABLES = 100;

    private final String source;
    private final List<StreamedTable> tables = new ArrayList<>();
    private StreamedTable table;

    /** STIL decodes binary rows on a thread of its own, and garbles what is thrown there. */
    private volatile Optional<FsqException> refusal = Optional.empty();

    private VoTableParser(String source) {
        super(false);
        this.source = source;
        table = new StreamedTable(source);
    }

    static List<StreamedTable> read(FileBytes file) throws IOException {
        VoTableParser handler = new VoTableParser(file.source());
        handler.setReadHrefTables(false);
        handler.setTableHandler(handler);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            XMLReader parser = factory.newSAXParser().getXMLReader();
            parser.setContentHandler(handler);
            parser.setErrorHandler(new DefaultHandler());
            parser.parse(new InputSource(new ByteArrayInputStream(file.bytes())));
        } catch (SAXParseException e) {
            handler.throwRefusal();
            throw new IOException("line " + e.getLineNumber() + ": " + e.getMessage(), e);
        } catch (SAXException | ParserConfigurationException | IllegalStateException e) {
            handler.throwRefusal();
            throw new IOException(e.getMessage(), e);
        }
        handler.throwRefusal();
        return handler.tables;
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes)
            throws SAXException {
        if ("STREAM".equals(name) && attributes.getValue("href") != null) {
            throw linked();
        }
        super.startElement(namespace, name, qualified, attributes);
    }

    @Override
    public void skippedEntity(String name) {
        throw linked();
    }

    @Override
    public void startTable(StarTable metadata) {
        table = new StreamedTable(source);
        table.acceptMetadata(metadata);
    }

    @Override
    public void rowData(Object[] row) {
        try {
            table.acceptRow(row);
        } catch (FsqException e) {
            refusal = Optional.of(e);
            throw e;
        }
    }

    @Override
    public void endTable() {
        tables.add(table);
        if (tables.size() > MOST_TABLES
                || tables.stream().mapToInt(StreamedTable::size).sum() > CatalogLimit.IMAGES.most()) {
            throw FsqException.at(
                    source, 0, "this VOTable holds too many tables or rows. Save the table of images alone.");
        }
    }

    private void throwRefusal() {
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    private FsqException linked() {
        return FsqException.at(
                source,
                getLocator().getLineNumber(),
                "this VOTable takes data from another file or address, and FSQ follows no link. Save it with its data inside.");
    }
}
