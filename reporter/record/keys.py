"""Signing keys and certificates from PKCS#12, PEM and DER files."""

import datetime
from collections.abc import Callable
from pathlib import Path
from typing import Any

from asn1crypto import keys, pem, x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import Encoding, PrivateFormat, PublicFormat, pkcs12
from pyhanko.sign.signers import SimpleSigner
from pyhanko_certvalidator.registry import SimpleCertificateStore

from ..calc.problems import ReporterError
from ..project.files import read_limited


def _read(path: Path) -> bytes:
    try:
        return read_limited(path)
    except ValueError as error:
        raise ReporterError(f"{path}: {error}") from None


def _certificates_in(content: bytes) -> list[Any]:
    blocks = (
        [der for kind, _, der in pem.unarmor(content, True) if kind == "CERTIFICATE"]
        if pem.detect(content)
        else [content]
    )
    found = [x509.Certificate.load(der) for der in blocks]
    return [certificate for certificate in found if certificate.native]


def read_certificates(path: Path) -> list[Any]:
    """From a file, or from every .pem, .crt, .cer and .der file of a folder."""
    if path.is_dir():
        files = [file for file in sorted(path.iterdir()) if file.suffix.lower() in (".pem", ".crt", ".cer", ".der")]
        return [certificate for file in files for certificate in read_certificates(file)]
    try:
        if found := _certificates_in(_read(path)):
            return found
    except (ValueError, TypeError):
        pass
    raise ReporterError(f"{path}: holds no certificate. Name a file in PEM or DER form.")


def name_on(certificate: Any) -> str:
    subject = certificate.subject.native
    return ", ".join(str(subject[key]) for key in ("common_name", "organization_name") if key in subject) or str(
        certificate.subject.human_friendly
    )


def _unlock(content: bytes, passphrase: bytes | None) -> tuple[Any, list[Any]]:
    if pem.detect(content):
        return serialization.load_pem_private_key(content, passphrase), _certificates_in(content)
    key, own, others = pkcs12.load_key_and_certificates(content, passphrase)
    return key, [x509.Certificate.load(c.public_bytes(Encoding.DER)) for c in (own, *others) if c is not None]


def _unlocked(path: Path, passphrase: Callable[[], str]) -> tuple[Any, list[Any]]:
    content = _read(path)
    if not (b"PRIVATE KEY" in content if pem.detect(content) else content.startswith(b"\x30")):
        raise ReporterError(f"{path}: holds no private key. Name a PKCS#12 file (.p12, .pfx) or a key in PEM form.")
    try:
        try:
            return _unlock(content, None)
        except (TypeError, ValueError):
            return _unlock(content, passphrase().encode())
    except (TypeError, ValueError, UnsupportedAlgorithm):
        raise ReporterError(f"{path}: wrong passphrase, or the file is damaged. Try again.") from None


def read_signer(key_file: Path, certificate_files: list[Path], passphrase: Callable[[], str]) -> SimpleSigner:
    """`passphrase` is called only if the key is locked."""
    key, certificates = _unlocked(key_file, passphrase)
    certificates += [certificate for path in certificate_files for certificate in read_certificates(path)]
    public = key.public_key().public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo) if key else None
    own = next((certificate for certificate in certificates if certificate.public_key.dump() == public), None)
    if own is None:
        raise ReporterError(f"{key_file}: no certificate belongs to this key. Name its certificate with --cert.")
    now = datetime.datetime.now(datetime.UTC)
    if not own.not_valid_before <= now <= own.not_valid_after:
        expired = now > own.not_valid_after
        when = f"expired on {own.not_valid_after:%Y-%m-%d}" if expired else f"starts on {own.not_valid_before:%Y-%m-%d}"
        raise ReporterError(f"{key_file}: the certificate of {name_on(own)} {when}. Sign with a current one.")
    private = key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, serialization.NoEncryption())
    store = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    store.register_multiple(certificates)
    return SimpleSigner(own, keys.PrivateKeyInfo.load(private), store)
