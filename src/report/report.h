#pragma once

#include <QJsonObject>
#include <QStringList>

/// A report, put together from plain text for an A4 page. Whatever is given is shown as
/// it is, never as markup.
class Report
{
public:
    /// Of A4 less its margins, in the pixels of a screen.
    static constexpr int width = 680;

    using Facts = QList<std::pair<QString, QString>>;

    /// `footer` goes on every page, beside its number.
    Report(const QString &title, const QString &subtitle, QString footer);

    void addHeading(const QString &text);
    void addText(const QString &text, bool isStressed = false);
    void addNote(const QString &text);
    /// Two to a line.
    void addFacts(const Facts &facts);
    /// `whenEmpty` takes the place of a table without rows.
    void addTable(const QStringList &headings, const QList<QStringList> &rows,
                  const QString &whenEmpty);
    void addPicture(const QByteArray &png, double heightToWidth);
    void addSignatures(const QStringList &roles);

    /// What the printer takes: "title", "footer" and "html".
    QJsonObject toJson() const;

private:
    QString m_title;
    QString m_footer;
    QString m_html;
};
