namespace Ssi.Testing;

/// <summary>Finds the files that tests read.</summary>
internal static class TestData
{
    /// <summary>The folder that holds the solution.</summary>
    public static string Root { get; } = FindRoot();

    /// <summary>
    /// A file or folder of other people's data, which is read in place from <c>SSI_SHARED</c> or from <c>shared</c>
    /// beside the checkout. The calling test is skipped where it is absent.
    /// </summary>
    public static string Outside(string relativePath)
    {
        string folder = Environment.GetEnvironmentVariable("SSI_SHARED") ?? Path.Combine(Root, "..", "shared");
        string path = Path.Combine(folder, relativePath);
        Skip.IfNot(Path.Exists(path), $"{relativePath} is not part of the project, and was not found.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Ssi.sln")))
            folder = folder.Parent ?? throw new FileNotFoundException("The tests run outside the checkout.");
        return folder.FullName;
    }
}
