namespace Sonorule.Release;

/// <summary>A step failed in a way that its message explains.</summary>
internal sealed class ReleaseException(string message) : Exception(message);
