namespace Ssi.Cli;

/// <summary>A file that is written whole or not at all: under another name first, and renamed when it is complete.</summary>
internal sealed class OutputFile
{
    /// <summary>Refuses a path before any work is done for it.</summary>
    public OutputFile(string path, string input, string[] extensions)
    {
        (Path, Extension) = (path, System.IO.Path.GetExtension(path).ToLowerInvariant());
        if (!extensions.Contains(Extension))
            throw new ArgumentException($"{path}: the name of the output must end in one of {string.Join(", ", extensions)}.");
        string full = System.IO.Path.GetFullPath(path);
        if (Directory.Exists(path))
            throw new ArgumentException($"{path}: this is a folder, not a file.");
        if (!Directory.Exists(System.IO.Path.GetDirectoryName(full)))
            throw new ArgumentException($"{path}: its folder does not exist.");
        if (input.Length > 0 && full == System.IO.Path.GetFullPath(input))
            throw new ArgumentException($"{path}: the output would overwrite the input.");
    }

    public string Path { get; }

    /// <summary>In lower case, with its dot.</summary>
    public string Extension { get; }

    public void Write(Action<Stream> contents, CancellationToken cancellation)
    {
        // The contents are made in memory, so that the draft exists only for a moment, even if the process is killed.
        using var memory = new MemoryStream();
        contents(memory);
        cancellation.ThrowIfCancellationRequested();
        string draft = System.IO.Path.Join(System.IO.Path.GetDirectoryName(Path), $".ssi-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew))
            {
                memory.WriteTo(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, Path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            throw new IOException($"{Path}: it cannot be written. {error.Message}", error);
        }
    }
}
