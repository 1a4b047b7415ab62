package io.rerate.files.table;

import io.rerate.files.Input;
import io.rerate.files.UnreadableFileException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamException;

/** One sheet of an Excel workbook, with each cell as the text that means what the cell shows. */
record SheetGrid(Input input, WorkbookIndex workbook, WorkbookIndex.Sheet sheet, MergedCells merged) implements Grid {
    /** Reads every sheet through once, so that damage shows before a row is used. */
    static List<SheetGrid> allOf(Input input) {
        try (Archive archive = Archive.open(input)) {
            WorkbookIndex workbook = new WorkbookIndex(input.name(), archive);
            List<SheetGrid> grids = new ArrayList<>();
            for (WorkbookIndex.Sheet sheet : workbook.sheets()) {
                try (XmlPart xml = archive.readIntact(sheet.path())) {
                    visit(new SheetRows(input.name(), workbook, xml), row -> true);
                    grids.add(new SheetGrid(input, workbook, sheet, new MergedCells(input.name(), xml)));
                }
            }
            return grids;
        } catch (UnreadableFileException e) {
            throw e;
        } catch (FileSystemException e) {
            throw new UnreadableFileException(input.name(), "cannot be copied to a temporary file: " + e.getMessage());
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // A missing part, a wrong index and broken XML each show as an exception of another kind.
            throw damaged(input);
        }
    }

    @Override
    public void scan(Predicate<GridRow> visitor) {
        UnaryOperator<GridRow> filler = merged.filler();
        try (Archive archive = Archive.open(input);
                XmlPart xml = archive.read(sheet.path())) {
            visit(new SheetRows(input.name(), workbook, xml), row -> visitor.test(filler.apply(row)));
        } catch (IOException e) {
            throw new UnreadableFileException(input.name(), e);
        } catch (XMLStreamException e) {
            throw damaged(input);
        }
    }

    private static void visit(SheetRows rows, Predicate<GridRow> visitor) throws XMLStreamException {
        GridRow row = rows.next();
        while (row != null && (row.isEmpty() || visitor.test(row))) {
            row = rows.next();
        }
    }

    private static UnreadableFileException damaged(Input input) {
        return new UnreadableFileException(
                input.name(), "is a damaged workbook, or not an .xlsx file; open it and save it again");
    }
}
