package com.smartsupplypro.exchange.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.crypto.Biff8DecryptingStream;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LittleEndian;
import org.jspecify.annotations.Nullable;

/** Excel encrypts a workbook that is only protected against changes with a fixed password, and opens it without asking. */
final class WriteProtection {
    private static final int RECORD_HEADER = 4;
    private static final int RECORDS_BEFORE_PASSWORD = 3;
    private static final int NO_RECORD = 0;
    /** Excel hashes a password a tenth as often. */
    private static final int MOST_ROUNDS = 1_000_000;

    private WriteProtection() {}

    /** The XLSX file inside, or null for a workbook of the old format. */
    static byte @Nullable [] unwrapXlsx(byte[] file) throws IOException, GeneralSecurityException {
        try (POIFSFileSystem folder = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            if (!folder.getRoot().hasEntry(Decryptor.DEFAULT_POIFS_ENTRY)) {
                return null;
            }
            try (InputStream content = unlocked(new EncryptionInfo(folder)).getDataStream(folder)) {
                return content.readNBytes(file.length);
            }
        } catch (EncryptedDocumentException e) {
            throw XlsBook.lockedOrAncient();
        }
    }

    /** An XLS file's records in plain, each where it was, so that a sheet can be read from its position. */
    static byte[] decryptXls(byte[] records) throws GeneralSecurityException {
        int at = 0;
        for (int i = 0; LittleEndian.getUShort(records, at) != FilePassRecord.sid; i++) {
            if (i == RECORDS_BEFORE_PASSWORD) {
                return records;
            }
            at = after(records, at);
        }
        RecordInputStream password = new RecordInputStream(new ByteArrayInputStream(records, at, records.length));
        password.nextRecord();
        EncryptionInfo encryption = new FilePassRecord(password).getEncryptionInfo();
        unlocked(encryption);

        byte[] plain = records.clone();
        LittleEndian.putUShort(plain, at, NO_RECORD);
        at = after(records, at);
        Biff8DecryptingStream cipher =
                new Biff8DecryptingStream(new ByteArrayInputStream(records, at, records.length), at, encryption);
        // The stream may be padded after its last record.
        for (; at + RECORD_HEADER <= records.length && after(records, at) <= records.length; at = after(records, at)) {
            // The position of a sheet is never encrypted.
            int open = cipher.readRecordSID() == BoundSheetRecord.sid ? Integer.BYTES : 0;
            int size = cipher.readDataSize();
            cipher.readPlain(plain, at + RECORD_HEADER, open);
            if (size > open) {
                cipher.readFully(plain, at + RECORD_HEADER + open, size - open);
            }
        }
        return plain;
    }

    private static int after(byte[] records, int start) {
        return start + RECORD_HEADER + LittleEndian.getUShort(records, start + Short.BYTES);
    }

    private static Decryptor unlocked(EncryptionInfo encryption) throws GeneralSecurityException {
        if ((encryption.getVerifier() != null && encryption.getVerifier().getSpinCount() > MOST_ROUNDS)
                || !encryption.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
            throw XlsBook.lockedOrAncient();
        }
        return encryption.getDecryptor();
    }
}
