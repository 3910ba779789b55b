#pragma once

#include <QImage>
#include <QStringList>

/// A report, put together from plain text and written as an A4 PDF. Whatever is given is shown as
/// it is, never as markup.
class Paper
{
public:
    using Facts = QList<std::pair<QString, QString>>;

    /// `footer` goes on every page, beside its number.
    Paper(const QString &title, const QString &subtitle, QString footer);

    void addHeading(const QString &text);
    void addText(const QString &text, bool isStressed = false);
    void addNote(const QString &text);
    /// Two to a line.
    void addFacts(const Facts &facts);
    /// `whenEmpty` takes the place of a table without rows.
    void addTable(const QStringList &headings, const QList<QStringList> &rows,
                  const QString &whenEmpty);
    void addPicture(const QImage &picture);
    void addSignatures(const QStringList &roles);

    /// Safe in any thread. Throws InputError, and then leaves an older file as it was.
    void save(const QString &path) const;

private:
    QString m_title;
    QString m_footer;
    QString m_html;
    QList<QImage> m_pictures;
    /// A Latin one first: beside letters, a CJK font's digits cannot be copied out of a PDF.
    QStringList m_fontFamilies;
};
