namespace Jcc.Host.Files;

/// <summary>A mistake in what the user gave, which they can mend from the message alone.</summary>
internal sealed class InputException(Source at, string cause) : Exception($"{at}: {cause}");
