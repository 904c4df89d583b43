namespace Sandpile.Pure;

/// <summary>What stands among the outcomes of a program for the paths that gave it no result.</summary>
internal enum NoResult
{
    /// <summary>The result failed a condition.</summary>
    Rejected,

    /// <summary>An iteration could not tell where the path ends. No function of the program is given this.</summary>
    Lost,
}
