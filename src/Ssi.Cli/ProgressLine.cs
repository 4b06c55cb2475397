using System.Diagnostics;

namespace Ssi.Cli;

/// <summary>One line on a terminal that shows long work going on, and is wiped when it ends.</summary>
internal sealed class ProgressLine : IProgress<double>, IDisposable
{
    private const string Wipe = "\r                                        \r";

    private readonly TextWriter _error;
    private readonly Timer? _timer;
    private readonly Lock _gate = new();
    private double _share;
    private bool _isShown, _isOver;

    public ProgressLine(Terminal terminal, string activity)
    {
        _error = terminal.Error;
        long start = Stopwatch.GetTimestamp();
        if (terminal.ShowsProgress)
            _timer = new Timer(_ => Show(activity, Stopwatch.GetElapsedTime(start)), null, dueTime: 300, period: 100);
    }

    public void Report(double value)
    {
        lock (_gate)
            _share = Math.Max(_share, value);
    }

    public void Dispose()
    {
        _timer?.Dispose();
        lock (_gate)
        {
            _isOver = true;
            _error.Write(_isShown ? Wipe : "");
        }
    }

    private void Show(string activity, TimeSpan elapsed)
    {
        lock (_gate)
        {
            if (_isOver)
                return;
            _isShown = true;
            _error.Write($"\r{activity}: {(_share > 0 ? $"{100 * _share:0} %, " : "")}{elapsed.TotalSeconds:0.0} s");
        }
    }
}
