#include "report/report.h"

#include "support/tr.h"

namespace {

QString tagged(const QString &tag, const QString &text, const QString &attributes = {})
{
    return '<' + tag + ' ' + attributes + '>' + text.toHtmlEscaped().replace('\n', "<br>") + "</"
           + tag + '>';
}

} // namespace

Report::Report(const QString &title, const QString &subtitle, QString footer)
    : m_title(title)
    , m_footer(std::move(footer))
    , m_html(tagged("h1", title) + tagged("p", subtitle, "class=grey"))
{
}

void Report::addHeading(const QString &text)
{
    // Qt ignores the margin of a paragraph that follows a table.
    if (m_html.endsWith("</table>"))
        m_html += "<p style='font-size: 1px; margin: 0'>&nbsp;</p>";
    m_html += tagged("p", text, "class=heading");
}

void Report::addText(const QString &text, bool isStressed)
{
    m_html += tagged("p", text, isStressed ? "style='font-weight: bold; font-size: 13px'" : "");
}

void Report::addNote(const QString &text)
{
    m_html += tagged("p", text, "class=note");
}

void Report::addFacts(const Facts &facts)
{
    m_html += "<table width=100% cellspacing=0 cellpadding=1>";
    for (qsizetype i = 0; i < facts.size(); ++i) {
        m_html += (i % 2 == 0 ? "<tr>" : "") + tagged("td", facts[i].first, "class=grey width=27%")
                  + tagged("td", facts[i].second, "width=23%");
    }
    m_html += "</table>";
}

void Report::addTable(const QStringList &headings, const QList<QStringList> &rows,
                      const QString &whenEmpty)
{
    if (rows.isEmpty()) {
        addText(whenEmpty);
        return;
    }
    m_html += "<table class=grid width=100% cellspacing=0><thead><tr>";
    for (const QString &heading : headings)
        m_html += tagged("th", heading, "align=left");
    m_html += "</tr></thead>";
    for (const QStringList &row : rows) {
        m_html += "<tr>";
        for (const QString &cell : row)
            m_html += tagged("td", cell);
        m_html += "</tr>";
    }
    m_html += "</table>";
}

void Report::addPicture(const QByteArray &png, double heightToWidth)
{
    m_html += QString("<p><img src='data:image/png;base64,%1' width=%2 height=%3></p>")
                  .arg(png.toBase64())
                  .arg(width)
                  .arg(qRound(width * heightToWidth));
}

// One row of a table, so that a page break cannot part a line from its words.
void Report::addSignatures(const QStringList &roles)
{
    m_html += "<table width=100% style='margin-top: 8px'><tr>";
    for (const QString &role : roles) {
        m_html += tagged("td",
                         "\n\n" + QString(50, '_') + '\n'
                             + Tr::tr("%1: name, signature and date").arg(role),
                         "class=grey");
    }
    m_html += "</tr></table>";
}

QJsonObject Report::toJson() const
{
    return {{"title", m_title}, {"footer", m_footer}, {"html", m_html}};
}
