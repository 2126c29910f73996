// The menu commands, options and calls that release 1.1.0 added. Its argument is the folder of the samples.
// A line with ">" is exact. A line with "~" ends in a number of the halo fit and its 95% error.
samples = getArgument();
merger = "catalog=[" + samples + "/merger.csv] ";
model = " members=[" + samples + "/merger_members.csv] lens_redshift=0.4 halo_count=2";

function pick(method, options) {
    call("fiji.plugin.fsq.script.Picks." + method, options);
}

function rows(from) {
    for (row = from; row < nResults; row++) {
        print("> row", row, getResultString("method", row), getResultString("status", row), getResult("systems_used", row),
            d2s(getResult("x", row), 2), d2s(getResult("y", row), 2), d2s(getResult("a68", row), 2),
            getResult("halos", row), getResultString("merging", row));
    }
}

fits = "[" + samples + "/cluster.fits]";
run("Open Observation...", "image=" + fits + " green=" + fits + " blue=" + fits + " bin=4 color_range=30 color_q=6");
run("Adjust Color...", "color_range=20 color_q=4");
print("> color", getWidth(), getHeight(), bitDepth());
run("Close All");

run("Open Merging Sample");
print("> sample", getTitle(), getWidth(), getHeight());
picture = getImageID();
pick("setRedshift", "system=1 redshift=2.5 photometric");
pick("setRedshift", "system=2 redshift=none");
pick("setRedshift", "system=3 redshift=1.75");
pick("setLensRedshift", "redshift=0.41");
lines = split(call("fiji.plugin.fsq.script.Picks.catalog"), "\n");
for (i = 0; i < lines.length; i++) {
    if (matches(lines[i], "(# lens|system,|[123],1,).*")) print("> picks", replace(lines[i], "(\\.\\d{3})\\d+", "$1"));
}
run("Import Catalog...", merger + "image=current");
run("Find Center...", "method=auto show_map=false show_halos source_redshift=3 sample_count=20 out=found save=table,model"
    + " figure_format=pdf figure_style=plain scale_unit=kpc layers=mass,curves,predicted,halos" + model);
rows(0);
selectImage(picture);
run("Save Figure...", "file=figure.pdf axes=true figure_style=plain scale_unit=kpc lens_redshift=0.4");
print("> pdf", substring(File.openAsRawString("figure.pdf", 4), 1));
run("Back-Project System...", "system=1 width=20 exclude=12" + model);
print("> front", getTitle());
selectImage(picture);
before = nImages;
run("Show Mass...", "maps=convergence,convergence_error,magnification,deflection_x,deflection_y show_profile show_tables source_redshift=3" + model);
print("> opened", nImages - before);
run("Close All");

File.saveString("cluster,system,x,y\nA,1,0,9\nA,1,1,-8\nB,1,2,7\nB,1,3,-6\nB,1,8,1\n", "two.csv");
run("Import Catalog...", "catalog=two.csv cluster=B image=none");
lines = split(call("fiji.plugin.fsq.script.Picks.catalog"), "\n");
print("> cluster", lines[lines.length - 1]);

run("Simulate Cluster...", "systems=5 halos=2 seed=3 elliptical=mass member_galaxies=10 central_images=false faint_limit=2"
    + " unknown_redshifts=0.2 wrong_redshifts=0.1 wrong_images=0.1 out=mocks show=false");
run("Batch...", "input=[" + samples + "] filter=cluster.ims method=auto show_halos out=batch save=table");
rows(2);

run("FSQ Macro Extensions");
status = Ext.findCenter(samples + "/merger.csv", "method=fsq,halos" + model);
Ext.getNumber("fsq", "x", x);
verdict = Ext.getText("fsq", "verdict");
print("> ext", status, d2s(x, 2), Ext.getText("halos", "merging"), matches(verdict, "(?s).*merging.*"));
for (halo = 1; halo <= 2; halo++) {
    Ext.getNumber("halo " + halo, "x", x);
    Ext.getNumber("halo " + halo, "y", y);
    Ext.getNumber("halo " + halo, "a95", error);
    print("> halo", halo, Ext.getText("halo " + halo, "unit"), Ext.getText("halo " + halo, "systems_used"));
    print("~ halo", halo, "x", d2s(x, 2), d2s(error, 2));
    print("~ halo", halo, "y", d2s(y, 2), d2s(error, 2));
}
Ext.getNumber("halo 3", "x", x);
print("> no third halo", x);
