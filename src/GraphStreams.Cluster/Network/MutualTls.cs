using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace GraphStreams.Cluster.Network;

/// <summary>Both ends of each connection show a certificate that the cluster's own authority signed.</summary>
internal sealed record MutualTls(X509Certificate2 Certificate, X509Certificate2 Authority)
{
    private const string PasswordVariable = "GRAPHSTREAMS_CERTIFICATE_PASSWORD";

    public static MutualTls Load(string certificatePath, string authorityPath)
    {
        string? password = Environment.GetEnvironmentVariable(PasswordVariable);
        var tls = new MutualTls(
            Read(certificatePath, path => X509CertificateLoader.LoadPkcs12FromFile(path, password)),
            Read(authorityPath, X509CertificateLoader.LoadCertificateFromFile));
        return tls.Certificate.HasPrivateKey && tls.Trusts(tls.Certificate) ? tls : throw new UsageException(
            $"{certificatePath} must hold its private key, be in date, and be signed by {authorityPath}.");
    }

    public void Configure(TlsOptions options)
    {
        options.LocalCertificate = Certificate;
        options.ClientCertificateMode = options.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;

        // Members are known by address and not by name, so it is the signature alone that admits one.
        options.OnAuthenticateAsClient = (_, client) => client.TargetHost = "graphstreams";
        options.RemoteCertificateValidation = (certificate, _, _) => certificate is not null && Trusts(certificate);
    }

    private static X509Certificate2 Read(string path, Func<string, X509Certificate2> load)
    {
        try
        {
            return File.Exists(path) ? load(path) : throw new UsageException($"there is no file \"{path}\".");
        }
        catch (CryptographicException error)
        {
            throw new UsageException(
                $"{path} cannot be read as a certificate: {error.Message} Any password goes in {PasswordVariable}.");
        }
    }

    private bool Trusts(X509Certificate2 certificate)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.Add(Authority);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return chain.Build(certificate);
    }
}
