using System.CommandLine;
using Ssi.Peers;

var cases = new Argument<FileSystemInfo[]>("cases")
{
    Description = "Problem files, or folders of them. Each needs NAME.expected.json beside it.",
    Arity = ArgumentArity.OneOrMore,
}.AcceptExistingOnly();
var tolerance = new Option<double>("--tolerance") { Description = "For every kernel.", DefaultValueFactory = _ => 1e-6 };
var timeout = new Option<int>("--timeout") { Description = "Seconds that a peer may take.", DefaultValueFactory = _ => 10 };
var cgal = new Option<bool>("--cgal") { Description = "Compare with CGAL on plane curves, in place of the other two." };
var ssi = new Option<string>("--ssi")
{
    Description = "The command to measure, such as a native build.",
    DefaultValueFactory = _ => Path.Combine(AppContext.BaseDirectory, "ssi"),
};
var plot = new Option<string>("--plot") { Description = "An SVG file to draw the times in." };
var command = new RootCommand("Runs Ssi, Open CASCADE and SISL on the same cases: who is right, and who is faster.")
{
    cases, tolerance, timeout, cgal, ssi, plot,
};
command.SetAction(Compare);
return command.Parse(args).Invoke();

int Compare(ParseResult options)
{
    (Driver Driver, Func<Contest, Entry> Run)[] peers = options.GetValue(cgal)
        ? [(Driver.Cgal, contest => contest.RunCgal())]
        : [(Driver.OpenCascade, contest => contest.RunOpenCascade()), (Driver.Sisl, contest => contest.RunSisl())];
    string[] paths =
    [
        .. options.GetRequiredValue(cases)
            .SelectMany(place => place is DirectoryInfo ? Directory.GetFiles(place.FullName, "*.json") : [place.FullName])
            .Where(path => File.Exists(Contest.ExpectedPath(path)))
            .Order(StringComparer.Ordinal),
    ];
    if (paths.Length == 0)
        Console.Error.WriteLine("None of these is a problem file with an expected answer beside it.");
    if (paths.Length == 0 || !peers.All(peer => peer.Driver.TryBuild()))
        return 2;

    var table = new Table(["ssi", .. peers.Select(peer => peer.Driver.Name)]);
    foreach (string path in paths)
    {
        var contest = new Contest(path, options.GetValue(tolerance), TimeSpan.FromSeconds(options.GetValue(timeout)));
        table.Add(path, [contest.RunSsi(options.GetRequiredValue(ssi)), .. peers.Select(p => p.Run(contest))]);
    }
    table.PrintSummary();
    if (options.GetValue(plot) is { } file)
        Plot.Save(file, table.Times);
    return 0;
}
