// Finds the center of every .ims file in a folder, and saves a short table there as results.short.csv.
//     ./fsq macro macros/folder_to_table.ijm FOLDER

folder = getArgument();
if (folder == "" && call("java.awt.GraphicsEnvironment.isHeadless") == "true") exit("Give a folder after the macro's name.");
if (folder == "") folder = getDirectory("Choose a folder of .ims files");

run("Clear Results");
run("Batch...", "input=&folder filter=*.ims* method=fsq");

table = "catalog,status,x,y,a68\n";
for (row = 0; row < nResults; row++) {
    table += "\"" + replace(File.getName(getResultString("catalog", row)), "\"", "\"\"") + "\"";
    table += "," + getResultString("status", row);
    table += "," + getResultString("x", row) + "," + getResultString("y", row);
    table += "," + getResultString("a68", row) + "\n";
}
File.saveString(table, folder + File.separator + "results.short.csv");
print(table);
