using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Jcc.Host.Files;

namespace Jcc.Host.Cluster;

/// <summary>A node's certificate, and the authorities that it trusts.</summary>
internal sealed class Credentials(X509Certificate2 own, TrustedAuthorities authorities)
{
    public X509Certificate2 Own => own;

    /// <exception cref="InputException">
    /// A file is not what it should be, or the three do not belong together.
    /// </exception>
    public static Credentials Load(string certificatePath, string keyPath, string authorityPath)
    {
        var authorities = new TrustedAuthorities(ReadCertificates(authorityPath));
        authorities.AddIntermediates(ReadCertificates(certificatePath).Skip(1));
        try
        {
            using var pair = X509Certificate2.CreateFromPem(TextFile.Read(certificatePath), TextFile.Read(keyPath));

            // Windows cannot use a key from PEM for TLS until it has been through PKCS #12.
            var own = X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), null);
            if (authorities.Objection(own) is { } objection)
            {
                throw new InputException(new(certificatePath), objection);
            }

            return new(own, authorities);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new InputException(
                new($"{certificatePath}, {keyPath}"),
                $"expected a PEM certificate and its unencrypted key: {error.Message}");
        }
    }

    public bool Trusts(X509Certificate2? other) => Objection(other) is null;

    /// <returns>Why another node's certificate is not trusted, as a clause. Null if it is.</returns>
    public string? Objection(X509Certificate2? other) => other is null ? "it is missing" : authorities.Objection(other);

    private static X509Certificate2Collection ReadCertificates(string path)
    {
        var certificates = new X509Certificate2Collection();
        try
        {
            certificates.ImportFromPem(TextFile.Read(path));
        }
        catch (CryptographicException error)
        {
            throw new InputException(new(path), $"expected a PEM certificate: {error.Message}");
        }

        return certificates.Count > 0
            ? certificates
            : throw new InputException(new(path), "expected a PEM certificate, which has the line BEGIN CERTIFICATE");
    }
}
