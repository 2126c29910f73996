// The menu commands, options and calls that release 1.2.0 added. Its argument is the folder of the samples.
// A line with ">" is exact. A line with "~" ends in a number of the halo fit and its 95% error.
samples = getArgument();
list = "[" + samples + "/merger_members.csv]";
picks = "fiji.plugin.fsq.script.Picks.";

function pick(method, options) {
    return call(picks + method, options);
}

function members() {
    galaxies = split(Property.get("FSQ.members"), " ");
    return galaxies.length;
}

run("Open Merging Sample");
pick("setMembers", "galaxies=[100,120,18.5,list 300,200,19,picture] warnings=[Two only.]");
pick("addMember", "x=500 y=400 mag=20.5");
print("> members", members());
pick("deleteMember", "x=100 y=120");
pick("toggleMember", "x=300 y=200");
print("> members", members());
call(picks + "deleteMembers");
print("> members", members());
call(picks + "findMembers");
found = members();
print("> found", (found > 10));
print("> warnings", "[" + pick("loadMembers", "file=" + list) + "]", members());
lines = split(pick("suggest", "system=4"), "\n");
print("> suggestions", startsWith(lines[0], "suggestion,system,x,y,ra_deg,dec_deg,z_model,score,convincing"), (lines.length > 1));
before = split(call(picks + "catalog"), "\n");
pick("acceptSuggestion", "suggestion=1 system=4");
after = split(call(picks + "catalog"), "\n");
print("> accepted", after.length - before.length);
run("Export Lenstool Folder...", "folder=project lens_redshift=0.4 halo_count=2 seed=2");
print("> project", File.exists("project/input.par"), File.exists("project/best.par"));
run("Close All");

run("Simulate Cluster...", "systems=4 member_galaxies=5 galaxy_offset=3 out=mocks show=false");

File.saveString("id,x,y,z\nfar,400,300,6\nnear,250,250,1.5\n", "targets.csv");
run("FSQ Macro Extensions");
Ext.findCenter(samples + "/merger.csv", "members=" + list + " targets=targets.csv smoothing_kpc=25 lens_redshift=0.4");
Ext.getCount("targets", count);
print("> targets", count, Ext.getText("target 1", "id"), Ext.getText("targets 2", "z"));
Ext.getCount("halos", count);
print("> halos", count, Ext.getText("fit", "systems"), Ext.getText("component 1", "part"), Ext.getText("predicted 1", "system"));
for (halo = 1; halo <= 2; halo++) {
    Ext.getNumber("halo " + halo, "x", x);
    Ext.getNumber("halo " + halo, "a95", error);
    print("~ halo", halo, "x", d2s(x, 2), d2s(error, 2));
}
