namespace Ssi.Cli;

internal static class ExitStatus
{
    public const int Success = 0;
    public const int Defect = 1;
    public const int BadInput = 2;
    public const int Partial = 3;
    public const int Interrupted = 130;

    public static int Of(IntersectionStatus status) => status == IntersectionStatus.Partial ? Partial : Success;
}
