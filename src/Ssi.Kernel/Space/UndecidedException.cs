namespace Ssi.Space;

/// <summary>The exact stage met input for which it has no proof. The message is the reason that the user reads.</summary>
internal sealed class UndecidedException(string reason) : Exception(reason);
