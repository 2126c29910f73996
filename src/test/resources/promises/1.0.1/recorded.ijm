// Every menu command, option and call of release 1.0.1. Its argument is the folder of the samples.
samples = getArgument();
ims = "catalog=[" + samples + "/cluster.ims] ";
analysis = " errors=formal order=given exclude=8 mark=380,270 radius=120 around=370,280 step=4 accuracy=0.001"
    + " subset_count=5 subset_size=4 seed=2 format=ims save=table,quads verbose=false";

function rows(from) {
    for (row = from; row < nResults; row++) {
        print("> row", row, getResultString("method", row), getResultString("status", row), getResult("systems_used", row),
            d2s(getResult("x", row), 2), d2s(getResult("y", row), 2), d2s(getResult("a68", row), 2));
    }
    print("> front", getTitle(), "of", nImages);
}

function pick(method, options) {
    call("fiji.plugin.fsq.script.Picks." + method, options);
}

run("Open Observation...", "image=[" + samples + "/cluster.fits] extension=0 plane=1 stretch=zscale cutout=11:700,21:540 bin=2");
print("> cutout", getWidth(), getHeight());
run("Open Observation...", "image=[" + samples + "/cluster.fits] cutout_sky=108.0595,-42.4419,20");
print("> on the sky", getWidth(), getHeight());
run("Close All");

run("Open Sample");
selectImage("cluster.fits");
run("Find Center...", " ");
rows(0);
run("Find Center...", ims + "image=cluster.fits method=all show_map=false map_on_image show_plots out=found layers=systems,center" + analysis);
rows(2);
run("Find Center...", "catalog=[" + samples + "/cluster_sky.csv] image=none method=potential,fsq mark_sky=108.0595,-42.4419 columns=system,image,ra,dec");
rows(5);

selectImage("cluster.png");
run("Pick Quads");
pick("addImage", "x=210 y=267 snap=5");
pick("addImage", "x=439 y=73 snap=5");
pick("addImage", "x=490 y=366 snap=5");
call("fiji.plugin.fsq.script.Picks.closeSystem");
pick("reopenSystem", "system=1");
pick("addImage", "x=261 y=407 system=1");
pick("addSystems", "points=[2: 10,20 30,41.5 60,70; 3: 7,8 90,12]");
pick("moveImage", "system=2 image=1 x=11 y=21");
pick("deleteImage", "system=2 image=3");
pick("deleteSystem", "system=3");
pick("renameSystem", "system=1 name=[blue arc]");
pick("setEnabled", "system=2 enabled=false");
pick("setOrder", "system=[blue arc] order=2,4,1,3");
pick("setMark", "x=377 y=272 snap=5");
call("fiji.plugin.fsq.script.Picks.deleteMark");
call("fiji.plugin.fsq.script.Picks.deleteAll");
call("fiji.plugin.fsq.script.Picks.undo");
call("fiji.plugin.fsq.script.Picks.undo");
call("fiji.plugin.fsq.script.Picks.redo");
lines = split(call("fiji.plugin.fsq.script.Picks.catalog"), "\n");
for (i = 0; i < lines.length; i++) print("> picks", replace(lines[i], "(\\.\\d{3})\\d+", "$1"));
run("Export Catalog...", "file=picks.reg format=ds9 overwrite=true");
run("Save Figure...", "file=figure width=600 scale_bar=true compass=false");
run("Import Catalog...", ims + "format=ims");
run("Align Picture...", "pixel_scale=1 origin=-1,560 x_axis=right y_axis=up rotation=0");
run("Align Picture...", ims + "format=table columns=system,-,x,y match=[0,0@-1,560; 100,0@99,560; 0,100@-1,460]");
run("Import Catalog...", ims + "columns=system,-,x,y");
run("Find Center...", "method=fsq show_map=false");
rows(7);
open("figure.png");
print("> figure", getWidth(), getHeight());

run("Simulate Cluster...", "quads=6 count=2 substructure=0.02 seed=3 images=false out=mocks show=true ellipticity=0.15 angle=30"
    + " center=350,290 einstein_radius=130 profile=nfw concentration=5 redshift=0.3 pixel_scale=0.12 subhalos=10 compactness=0.5"
    + " second_halo=0 second_distance=2 shear=0.01 noise=0.1 separation=2 max_magnification=50 overlay=true keep_quads=true"
    + " source=352,291 source_redshift=2.5");
run("Batch...", "input=mocks filter=*.ims out=batch save=table");
rows(8);

run("FSQ Macro Extensions");
print("> ext", Ext.findCenter(samples + "/cluster.ims", "method=witt"), Ext.getText("witt", "unit"));
Ext.getNumber("witt", "x", x);
print("> ext", d2s(x, 2));
